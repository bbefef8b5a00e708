package dev.thicket.internal.engine.relational.memo;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.relational.dag.DagStretch;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.dag.FactorStack;
import dev.thicket.internal.engine.relational.dag.Factorization;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.grammar.model.Lexicon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The forward pass over one input (Algorithm 9): from the memo where it can, else on the DAG. A
 * subclass says what a phase is, and what is noted of each.
 */
public abstract class ForwardPass implements FactorStack {
  private final Memo memo;
  private final Pushdown stack = new Pushdown(MemoGeneration.INITIAL);

  /** The one that the numbers on the stack belong to. */
  protected MemoGeneration generation;

  /** Not null while the plain algorithm runs; the stack is then as it was before that. */
  private @Nullable DagStretch stretch;

  private int missesBeforeGeneration;
  private int misses;
  private long edges;

  /** The index in the input of the first symbol of the array that is being read. */
  public int firstIndex;

  protected ForwardPass(Memo memo) {
    this.memo = memo;
    generation = memo.current();
  }

  /** The phases for a new stretch. */
  protected abstract Phase newPhase(UnfoldedStack unfolding);

  /** The note of the move that the memo learns from a stretch of one phase. */
  protected abstract int note(DagStretch single, Factorization result);

  /** Whether a symbol that the memo has no move for is worth a phase. */
  protected boolean mayTake(int symbol) {
    return true;
  }

  /** Hears of each phase on the DAG, and tells whether to read on. */
  protected abstract boolean computed(DagStretch current, int index);

  /** Hears that a stretch of several phases has ended before the symbol with an index. */
  protected void ended(DagStretch finished, Factorization result, int index) {}

  /** Hears that the notes from an index on will belong to another generation. */
  protected void leavingGeneration(int index) {}

  /**
   * Reads a range of symbols, and returns the index of the first that it did not read.
   *
   * @param notes gets the note of each move of the memo, at the index of its symbol
   */
  public final int read(int[] symbols, int from, int to, int @Nullable [] notes) {
    for (int at = from; ; at++) {
      if (stretch == null) {
        at = stack.read(generation.moves, symbols, at, to, notes);
      }
      if (at == to || (stretch == null && !mayTake(symbols[at]))) {
        return at;
      } else if (stretch == null) {
        UnfoldedStack unfolding = new UnfoldedStack(this);
        stretch = new DagStretch(unfolding, newPhase(unfolding));
      }
      DagStretch current = stretch;
      try {
        if (!current.advance(symbols[at])) {
          return at;
        }
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atToken(firstIndex + at);
      }
      misses++;
      for (Vertex under : current.top().targets) {
        edges += under.states.length;
      }
      boolean goesOn = computed(current, at);
      returnToMemo(current, symbols[at], at, notes);
      if (!goesOn) {
        return at + 1;
      }
    }
  }

  /** Begins again, with one factor on the stack. */
  protected final void restart(Factor only) {
    stretch = null;
    stack.reset(generation.number(only));
  }

  @Override
  public final Factor peek(int depth) {
    return generation.factor(stack.peek(depth));
  }

  protected final boolean isMemoOff() {
    return memo.isOff();
  }

  /** The number of edges near the top, summed over the phases on the DAG. */
  public final long edges() {
    return edges;
  }

  /** The number of symbols read without the memo. */
  public final int misses() {
    return misses;
  }

  /** A stretch tries this each time its length doubles, and at the end of input. */
  private void returnToMemo(DagStretch current, int symbol, int index, int @Nullable [] notes) {
    boolean isDue = !memo.isOff() && Integer.bitCount(current.length()) == 1;
    Factorization result = isDue || symbol == Lexicon.END ? current.factorize() : null;
    if (result == null) {
      return;
    } else if (current.length() == 1) {
      int note = note(current, result);
      stack.make(generation.remember(this, current.depth(), symbol, result.factors(), note));
      if (notes != null) {
        notes[index] = note;
      }
    } else {
      stack.make(new Move(current.depth(), generation.numbers(result.factors()), 0));
      ended(current, result, index + 1);
    }
    stretch = null;
    followMemo(index + 1);
  }

  /**
   * Leaves a generation that is full. That renumbers the whole stack, so it waits until there have
   * been as many misses as the stack is deep.
   */
  @SuppressWarnings("ReferenceEquality") // Generations have no other equality.
  private void followMemo(int index) {
    MemoGeneration next = memo.current();
    if (next == generation || misses - missesBeforeGeneration < stack.depth()) {
      return;
    }
    Factor[] factors = new Factor[stack.depth()];
    Arrays.setAll(factors, this::peek);
    stack.make(new Move(factors.length, next.numbers(factors), 0));
    leavingGeneration(index);
    generation = next;
    missesBeforeGeneration = misses;
  }
}

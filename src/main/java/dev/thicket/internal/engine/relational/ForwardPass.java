package dev.thicket.internal.engine.relational;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.engine.relational.trace.TraceWriter;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.TokenStream;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The forward pass over one input (Algorithm 9): from the memo where it can, else on the DAG. */
final class ForwardPass implements FactorStack {
  private final Closures closures;
  private final Memo memo;
  private final Pushdown stack = new Pushdown(MemoGeneration.INITIAL);

  /** The one that the numbers on the stack belong to. */
  private MemoGeneration generation;

  /** Null if only a verdict is wanted. Otherwise the tokens must come in one batch. */
  private final @Nullable TraceWriter trace;

  /** Not null while the plain algorithm runs; the stack is then as it was before that. */
  private @Nullable DagStretch stretch;

  /** Whether to give up at the first factor that is too large for the memo. */
  private final boolean stopsIfDense;

  private boolean hasStopped;
  private int tokensRead;
  private int misses;
  private int missesBeforeGeneration;

  ForwardPass(Closures closures, Memo memo, @Nullable TraceWriter trace, boolean stopsIfDense) {
    this.stopsIfDense = stopsIfDense;
    this.closures = closures;
    this.memo = memo;
    this.trace = trace;
    generation = memo.current();
  }

  /** Reads up to the end of input or the first token that no sentence has, and tells which. */
  boolean accepts(TokenStream tokens) {
    int[] notes = trace == null ? null : trace.notes;
    while (true) {
      int count = tokens.advance();
      int[] types = tokens.batch();
      int at = 0;
      while (true) {
        if (stretch == null) {
          at = stack.read(generation.moves, types, at, count, 1, notes);
        }
        if (at == count) {
          break;
        } else if (!compute(types[at], at)) {
          tokensRead += at;
          return false;
        }
        at++;
      }
      tokensRead += count;
      if (types[count - 1] == Lexicon.END) {
        return true;
      }
    }
  }

  @Override
  public Factor peek(int depth) {
    return generation.factor(stack.peek(depth));
  }

  /** Whether the input was given up as dense, and not refused. */
  boolean hasStopped() {
    return hasStopped;
  }

  int tokensRead() {
    return tokensRead;
  }

  /** The number of tokens read without the memo. */
  int misses() {
    return misses;
  }

  /** After a refusal: what could have come in place of the refused token. */
  Predicate<IntList> continuations() {
    return Objects.requireNonNull(stretch)::canRead;
  }

  /** After acceptance. */
  Trace trace() {
    return Objects.requireNonNull(trace).finish(generation.catalog, tokensRead);
  }

  /** Computes a phase. A stretch tries to get back to the memo each time its length doubles. */
  private boolean compute(int type, int token) {
    if (stretch == null) {
      stretch = new DagStretch(closures, this);
    }
    DagStretch current = stretch;
    if (!current.advance(type)) {
      return false;
    }
    misses++;
    boolean isDue = !memo.isOff() && Integer.bitCount(current.length()) == 1;
    Factorization result = isDue || type == Lexicon.END ? current.factorize() : null;
    if (result != null) {
      end(current, result, type, token);
      followMemo(token + 1);
    } else if (trace == null) {
      current.stopRecording();
    }
    hasStopped = stopsIfDense && isDue && result == null;
    return !hasStopped;
  }

  private void end(DagStretch current, Factorization result, int type, int token) {
    Substitution substitution = current.substitution(result);
    if (current.length() == 1) {
      Move move = generation.remember(this, current.depth(), type, result.factors(), substitution);
      stack.make(move);
      if (trace != null) {
        trace.notes[token] = move.note();
      }
    } else {
      stack.make(new Move(current.depth(), generation.numbers(result.factors()), 0));
      if (trace != null) {
        trace.addStretch(generation.catalog, token + 1 - current.length(), substitution);
      }
    }
    stretch = null;
  }

  /**
   * Leaves a generation that is full. That renumbers the whole stack, so it waits until there have
   * been as many misses as the stack is deep.
   */
  @SuppressWarnings("ReferenceEquality") // Generations have no other equality.
  private void followMemo(int nextToken) {
    MemoGeneration next = memo.current();
    if (next == generation || misses - missesBeforeGeneration < stack.depth()) {
      return;
    }
    Factor[] factors = new Factor[stack.depth()];
    Arrays.setAll(factors, this::peek);
    stack.make(new Move(factors.length, next.numbers(factors), 0));
    if (trace != null) {
      trace.leave(generation.catalog, nextToken);
    }
    generation = next;
    missesBeforeGeneration = misses;
  }
}

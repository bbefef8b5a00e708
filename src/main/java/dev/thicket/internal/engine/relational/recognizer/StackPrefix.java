package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.DagStretch;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.dag.FactorStack;
import dev.thicket.internal.engine.relational.dag.Factorization;
import dev.thicket.internal.engine.relational.dag.NextShifts;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.memo.MemoGeneration;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A prefix as a linked stack of factors. It makes the moves of a {@link RecognizerPass} from the
 * same memo, and what it computes is remembered for both.
 */
final class StackPrefix extends RecognizerPrefix {

  /** Copying the stack into a {@link Pushdown} pays for this many tokens, and up to this depth. */
  private static final int SHORTEST_RUN = 12;

  private static final int DEEPEST_RUN = 128;

  private final Factor top;

  /** The rest of the stack, which is no prefix by itself. */
  private final @Nullable StackPrefix below;

  private final int hash;
  private final int height;

  StackPrefix(Recognizer recognizer, Factor top, @Nullable StackPrefix below) {
    super(recognizer);
    this.top = top;
    this.below = below;
    hash = (below == null ? 0 : 31 * below.hash) + top.hash;
    height = below == null ? 1 : below.height + 1;
  }

  Closures closures() {
    return recognizer.closures;
  }

  @Override
  public @Nullable RecognizerPrefix read(int type, @Nullable Meter meter) {
    MemoGeneration generation = recognizer.memo.latest();
    Move move =
        recognizer.memo.isOff()
            ? null
            : generation.moves.find(depth -> generation.number(peek(depth)), type);
    if (move != null) {
      return make(move, generation);
    }
    return allows(type) ? compute(type, meter) : null;
  }

  @Override
  Reach skim(int[] types, int from, int to) {
    boolean pays = to - from >= SHORTEST_RUN && height <= DEEPEST_RUN && !recognizer.memo.isOff();
    return pays ? runKnownMoves(types, from, to) : new Reach(this, from);
  }

  /** Stops at the first token that the memo has no move for. Unchanged links stay shared. */
  private Reach runKnownMoves(int[] types, int from, int to) {
    MemoGeneration generation = recognizer.memo.latest();
    int[] before = new int[height];
    for (StackPrefix link = this; link != null; link = link.below) {
      before[height - link.height] = generation.number(link.top);
    }
    Pushdown stack = new Pushdown(MemoGeneration.INITIAL);
    stack.make(new Move(1, before, 0));
    int index = stack.read(generation.moves, types, from, to, null);
    int kept = 0;
    while (kept < Math.min(height, stack.depth() - 1)
        && before[height - 1 - kept] == stack.peek(stack.depth() - 1 - kept)) {
      kept++;
    }
    return new Reach(
        make(new Move(height - kept, stack.top(stack.depth() - kept), 0), generation), index);
  }

  private @Nullable RecognizerPrefix compute(int type, @Nullable Meter meter) {
    MemoGeneration generation = recognizer.memo.current();
    FactorStack stack = factors();
    UnfoldedStack unfolding = new UnfoldedStack(stack);
    DagStretch stretch = new DagStretch(unfolding, recognizer.newPhase(unfolding, meter));
    Factorization result = stretch.advance(type) ? stretch.factorize() : null;
    if (result == null) {
      return new DagPrefix(this).read(type, meter);
    } else if (recognizer.memo.isOff()) {
      return replace(stretch.depth(), result.factors());
    }
    int note = RecognizerPass.note(stretch.top());
    return make(
        generation.remember(stack, stretch.depth(), type, result.factors(), note), generation);
  }

  private StackPrefix make(Move move, MemoGeneration generation) {
    Factor[] factors = new Factor[move.pushes().length];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = generation.factor(move.pushes()[i]);
    }
    return replace(move.pops(), factors);
  }

  /** This stack with other factors, listed from the top down, in place of its top ones. */
  StackPrefix replace(int count, Factor[] factors) {
    StackPrefix rest = without(count);
    for (int i = factors.length - 1; i > 0; i--) {
      rest = new StackPrefix(recognizer, factors[i], rest);
    }
    return new StackPrefix(recognizer, factors[0], rest);
  }

  private Factor peek(int depth) {
    return Objects.requireNonNull(without(depth)).top;
  }

  private @Nullable StackPrefix without(int count) {
    StackPrefix rest = this;
    for (int i = 0; i < count; i++) {
      rest = Objects.requireNonNull(rest).below;
    }
    return rest;
  }

  /** A view for one thread at a time, which follows each link once. */
  FactorStack factors() {
    List<StackPrefix> links = new ArrayList<>(List.of(this));
    return depth -> {
      while (links.size() <= depth) {
        links.add(Objects.requireNonNull(links.get(links.size() - 1).below));
      }
      return links.get(depth).top;
    };
  }

  @Override
  public boolean allows(int type) {
    return nextShifts().types().get(type);
  }

  @Override
  public BitSet nextTypes() {
    return nextShifts().types();
  }

  @Override
  public IntList holes() {
    return nextShifts().holes();
  }

  private NextShifts nextShifts() {
    NextShifts known = top.nextShifts;
    return known != null ? known : NextShifts.of(factors(), closures().first());
  }

  @Override
  public @Nullable IntList shortestRest(ShortestInputs inputs, int depth) {
    UnfoldedStack unfolding = new UnfoldedStack(factors());
    return new ShortestRest(closures(), unfolding, inputs).from(unfolding.top, depth);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Stacks are compared down to the link that they share.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof StackPrefix prefix)) {
      return false;
    }
    StackPrefix left = this;
    StackPrefix right = prefix;
    while (left != right) {
      if (left == null || right == null || left.hash != right.hash || !left.top.equals(right.top)) {
        return false;
      }
      left = left.below;
      right = right.below;
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

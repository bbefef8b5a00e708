package dev.thicket.internal.engine.relational.count;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.relational.count.CountMemo.Arithmetic;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Counts the trees of a memoized trace. A backward pass finds the arithmetic that each token needs,
 * as {@link CountMemo} describes, and that is then done from the first token on.
 */
public final class CountPass {
  private CountPass() {}

  /** The number of trees; empty if only the packed forest can tell it. */
  public static Optional<BigInteger> count(Trace trace) {
    if (!trace.isMemoized()) {
      return Optional.empty();
    }
    int[] notes = Trace.NOTES.take(trace.stepCount);
    Optional<BigInteger> count = count(trace, notes);
    Trace.NOTES.give(notes);
    return count;
  }

  /** Empty if an annotation has too many derivations for a {@code long}, as on a cycle. */
  private static Optional<BigInteger> count(Trace trace, int[] notes) {
    CountMemo memo = trace.catalog.memo(CountMemo.class, CountMemo::new);
    Pushdown stack = new Pushdown(LiveSets.ACCEPTING);
    int step = trace.stepCount - 1;
    while ((step = stack.read(memo.moves, trace.numbers, step, -1, -1, notes)) >= 0) {
      Interrupts.check();
      Substitution phase = trace.step(step);
      Move move = memo.learn(trace.numbers[step], phase, stack.top(phase.outputWidths.length));
      stack.make(move);
      notes[step--] = move.note();
    }
    return evaluate(memo.arithmetic(), notes, trace.stepCount);
  }

  private static Optional<BigInteger> evaluate(Arithmetic[] known, int[] notes, int steps) {
    BalancedProduct product = new BalancedProduct();
    long[] counts = {1}; // That of the guard, in case it is needed.
    int height = 1;
    for (int step = 0; step < steps; step++) {
      if (notes[step] == CountMemo.NOTHING) {
        continue;
      }
      Arithmetic arithmetic = known[notes[step]];
      for (Polynomial factor : arithmetic.factors()) {
        long count = factor.at(counts, height);
        if (count == SmallCounts.TOO_MANY) {
          return Optional.empty();
        }
        product.times(count);
      }
      Polynomial[] left = arithmetic.left();
      counts = LongArrays.grow(counts, height + left.length);
      for (int i = 0; i < left.length; i++) {
        counts[height + i] = left[i].at(counts, height);
      }
      System.arraycopy(counts, height, counts, height - arithmetic.taken(), left.length);
      height += left.length - arithmetic.taken();
    }
    return Optional.of(product.value());
  }
}

package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.dag.Factorization;
import dev.thicket.internal.engine.relational.dag.NextShifts;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A prefix whose DAG has no small factors, as the top vertex of a plain DAG over a stack. Like a
 * {@link dev.thicket.internal.engine.relational.dag.DagStretch}, it tries to get back to the memo
 * each time its length doubles.
 *
 * <p>Its forks share one unfolding of the stack, and take turns at it.
 */
final class DagPrefix extends RecognizerPrefix {
  private final StackPrefix base;
  private final UnfoldedStack unfolding;

  private final Vertex top;
  private final NextShifts nextShifts;

  /** The number of tokens read since {@link #base}. */
  private final int length;

  DagPrefix(StackPrefix base) {
    super(base.recognizer);
    this.base = base;

    unfolding = new UnfoldedStack(base.factors());

    top = unfolding.top;
    nextShifts = NextShifts.of(top, base.closures().first());
    length = 0;
  }

  private DagPrefix(DagPrefix before, Vertex top) {
    super(before.recognizer);
    this.top = top;
    base = before.base;
    unfolding = before.unfolding;

    nextShifts = NextShifts.of(top, base.closures().first());
    length = before.length + 1;
  }

  @Override
  Reach skim(int[] types, int from, int to) {
    return new Reach(this, from);
  }

  @Override
  public @Nullable RecognizerPrefix read(int type, @Nullable Meter meter) {
    synchronized (unfolding) {
      Vertex next = recognizer.newPhase(unfolding, meter).advance(top, type);
      if (next == null) {
        return null;
      }
      Factorization result =
          Integer.bitCount(length) == 1 ? Factorization.of(next, unfolding.frontier()) : null;
      return result == null
          ? new DagPrefix(this, next)
          : base.replace(unfolding.depth(), result.factors());
    }
  }

  @Override
  public boolean allows(int type) {
    return nextShifts.types().get(type);
  }

  @Override
  public BitSet nextTypes() {
    return nextShifts.types();
  }

  @Override
  public IntList holes() {
    return nextShifts.holes();
  }

  @Override
  public @Nullable IntList shortestRest(ShortestInputs inputs, int depth) {
    synchronized (unfolding) {
      return new ShortestRest(base.closures(), unfolding, inputs).from(top, depth);
    }
  }
}

package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.CostMatrix.Entry;
import dev.thicket.internal.analysis.reach.CostMatrix.Filter;
import dev.thicket.internal.analysis.reach.CostMatrix.Shift;
import dev.thicket.internal.analysis.reach.CostMatrix.Use;
import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;

/**
 * The least solution of a machine's cost equations, found entry by entry from a queue (3.3, 6.3),
 * and the inputs that have those costs. It never changes.
 */
public final class TransitionCosts {
  /** The cost of what cannot be done. */
  public static final int INFINITE = CostMatrix.INFINITE;

  /** The most parts of one input. A few rules can make the shortest exponentially long. */
  private static final long MAX_PARTS = 1_000_000;

  public final LrMachine machine;
  final CostEquations matrices;

  /** Pairs of a matrix and an index, for each entry whose new cost has not been passed on. */
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();

  private final BitSet queued = new BitSet();

  /**
   * Solves the equations.
   *
   * @throws TableBudget.Exceeded if the matrices pass the limit on tables, by default about two
   *     gigabytes
   */
  public TransitionCosts(LrMachine machine) {
    this.machine = machine;
    TableBudget budget = new TableBudget(machine.table.grammar.model.limits().of(Quota.TABLE_WORK));
    matrices = new CostEquations(machine, budget);
    for (CostMatrix matrix : matrices.all) {
      for (int index = 0; index < matrix.costs.length; index++) {
        if (matrix.costs[index] < INFINITE) {
          enqueue(matrix, index);
        }
      }
    }
    // BitSet.clear looks for the last word in use, so keep one past all entries.
    queued.set(matrices.entryCount());
    CostMatrix.Offers offers = this::offer;
    while (!queue.isEmpty()) {
      CostMatrix matrix = matrices.all.get(queue.dequeueInt());
      int index = queue.dequeueInt();
      queued.clear(matrix.offset + index);
      int width = matrix.columns.size();
      for (Use use : matrix.uses) {
        use.user().update(use.operand(), index / width, index % width, matrix.costs[index], offers);
      }
    }
  }

  /** The cost of one input after another. A cost too great to hold stays finite. */
  public static int add(int one, int other) {
    return CostMatrix.add(one, other);
  }

  private void offer(CostMatrix matrix, int index, int cost, int way) {
    if (cost < matrix.costs[index]) {
      matrix.costs[index] = cost;
      matrix.bestWays[index] = way;
      enqueue(matrix, index);
    }
  }

  private void enqueue(CostMatrix matrix, int index) {
    if (!queued.get(matrix.offset + index)) {
      queued.set(matrix.offset + index);
      queue.enqueue(matrix.number);
      queue.enqueue(index);
    }
  }

  /** The cost of a transition of a {@linkplain LrMachine#blind blind} machine. */
  public int of(Transition transition) {
    int[] costs = matrices.of(transition).costs;
    return costs.length == 0 ? INFINITE : costs[0];
  }

  /** Makes the moves that have the finite cost {@link #of} a transition. */
  public void play(Transition transition, MoveListener moves) {
    play(List.of(matrices.of(transition).entry(0)), moves);
  }

  /**
   * Makes the cheapest moves of some finite entries, one after another.
   *
   * @throws TableBudget.Exceeded if they are too many to show
   */
  static void play(List<Entry> entries, MoveListener moves) {
    TableBudget budget = new TableBudget(MAX_PARTS);
    ArrayDeque<Entry> open = new ArrayDeque<>(entries);
    while (!open.isEmpty()) {
      budget.spend(1);
      Entry entry = open.pop();
      int way = entry.matrix().bestWays[entry.index()];
      if (entry.matrix() instanceof Shift) {
        moves.shift(way);
      } else if (entry.matrix() instanceof Filter filter
          && filter.reduction != ReductionPaths.ACCEPT) {
        moves.reduce(filter.state, filter.reduction);
      }
      List<Entry> parts = entry.matrix().parts(entry.row(), entry.column(), way);
      for (int i = parts.size() - 1; i >= 0; i--) {
        open.push(parts.get(i));
      }
    }
  }
}

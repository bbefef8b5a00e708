package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.result.span.SpanGrammar.Unit;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds the units to a row of sums, under one weighting. It is a straight list of steps, each of
 * which adds multiples of some cells to one. The steps of a cycle are those of Gaussian
 * elimination, which is done once, here.
 */
final class UnitSums {
  /** The sum of each column over the empty span. */
  final double[] nulls;

  /** False if some sum diverges, or is too large or too small for {@link InsideChart}. */
  final boolean isInRange;

  /** By step: the cell that it adds to, and the end of its terms. */
  private final IntArrayList targets = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();

  /** By term. */
  private final IntArrayList sources = new IntArrayList();

  private final DoubleArrayList factors = new DoubleArrayList();

  UnitSums(SpanGrammar grammar, Weighting weighting) {
    Constants<Double> logs = weighting.constants(Numeric.LOG_INSIDE);
    nulls = new double[grammar.width()];
    boolean areNullsInRange = true;
    for (int column = 0; column < nulls.length; column++) {
      if (grammar.isNullable(grammar.states[column])) {
        double log = Numeric.LOG_INSIDE.unbox(logs.nulled(grammar.states[column]));
        nulls[column] = Math.exp(log);
        areNullsInRange &= log == Double.NEGATIVE_INFINITY || InsideChart.isInRange(nulls[column]);
      }
    }
    int column = 0;
    while (column < nulls.length) {
      int end = Math.max(column + 1, grammar.cycleEnds[column]);
      List<Int2DoubleOpenHashMap> cycle = new ArrayList<>();
      for (int member = column; member < end; member++) {
        cycle.add(addUnitsFromBelow(grammar, weighting, member, column));
      }
      if (grammar.cycleEnds[column] != 0) {
        eliminate(cycle, column);
      }
      column = end;
    }
    isInRange = areNullsInRange && factors.doubleStream().allMatch(InsideChart::isInRange);
  }

  /**
   * Adds the units of a column whose children come before {@code first}, and returns the others.
   */
  private Int2DoubleOpenHashMap addUnitsFromBelow(
      SpanGrammar grammar, Weighting weighting, int column, int first) {
    Int2DoubleOpenHashMap others = new Int2DoubleOpenHashMap(0);
    for (Unit unit :
        grammar.units.subList(grammar.firstUnit[column], grammar.firstUnit[column + 1])) {
      double weight = weighting.factor(unit.call());
      double nulled = nulls[grammar.columns[unit.nulled()]];
      if (weight == 0 || nulled == 0) {
        continue;
      }
      double factor = Math.max(weight * nulled, Double.MIN_VALUE);
      if (unit.child() < first) {
        add(column, unit.child(), factor);
      } else {
        others.addTo(unit.child(), factor);
      }
    }
    return others;
  }

  /** Takes the shortest rows first: a production with one child then adds no terms to others. */
  private void eliminate(List<Int2DoubleOpenHashMap> matrix, int first) {
    int[] order = IntStream.range(0, matrix.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> matrix.get(a).size() - matrix.get(b).size());
    for (int done = 0; done < order.length; done++) {
      Interrupts.check();
      int pivot = first + order[done];
      Int2DoubleOpenHashMap pivotRow = matrix.get(order[done]);
      double loop = pivotRow.remove(pivot);
      if (loop > 0) {
        double star = loop < 1 ? 1 / (1 - loop) : Double.POSITIVE_INFINITY;
        add(pivot, pivot, loop * star);
        pivotRow.int2DoubleEntrySet().forEach(term -> term.setValue(term.getDoubleValue() * star));
      }
      for (int later = done + 1; later < order.length; later++) {
        Int2DoubleOpenHashMap row = matrix.get(order[later]);
        double factor = row.remove(pivot);
        if (factor > 0) {
          add(first + order[later], pivot, factor);
          for (Int2DoubleMap.Entry term : pivotRow.int2DoubleEntrySet()) {
            row.addTo(term.getIntKey(), factor * term.getDoubleValue());
          }
        }
      }
    }
    for (int i = order.length - 1; i >= 0; i--) {
      for (Int2DoubleMap.Entry term : matrix.get(order[i]).int2DoubleEntrySet()) {
        add(first + order[i], term.getIntKey(), term.getDoubleValue());
      }
    }
  }

  /** Adds a term. It joins the last step if that has the same target, unless it reads that. */
  private void add(int target, int source, double factor) {
    if (targets.isEmpty() || targets.topInt() != target || source == target) {
      targets.add(target);
      ends.add(0);
    }
    sources.add(source);
    factors.add(factor);
    ends.set(ends.size() - 1, sources.size());
  }

  void addTo(double[] row) {
    int[] stepEnds = ends.elements();
    int[] stepTargets = targets.elements();
    int[] from = sources.elements();
    double[] by = factors.elements();
    int term = 0;
    for (int step = 0; step < targets.size(); step++) {
      double sum = 0;
      for (int end = stepEnds[step]; term < end; term++) {
        sum += by[term] * row[from[term]];
      }
      row[stepTargets[step]] += sum;
    }
  }
}

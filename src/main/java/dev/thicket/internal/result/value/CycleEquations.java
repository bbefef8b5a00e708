package dev.thicket.internal.result.value;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * The equations of a cycle, {@code x = f(x)} of degree two at most, over a commutative semiring.
 *
 * <p>They are solved by Newton's method in its form without subtraction. Each round solves the
 * linear system {@code step = f'(x) step + rest} by elimination, and adds the step to {@code x};
 * the next {@code rest} is the quadratic part of {@code f} at the step. Every derivation is added
 * in exactly one round, so {@code plus} need not be idempotent. A linear system takes one round.
 */
final class CycleEquations<T> {
  /** In place of a variable: the term has no such factor. */
  static final int CONSTANT = -1;

  /** Far more than any floating-point semiring needs: each round gains a bit at least. */
  private static final int MAX_ROUNDS = 4096;

  private record Term<T>(int row, T coefficient, int first, int second) {}

  private final Algebra<T> algebra;
  private final LongConsumer meter;
  private final T zero;
  private final int size;
  private final List<T> constants;
  private final List<Term<T>> linear = new ArrayList<>();
  private final List<Term<T>> quadratic = new ArrayList<>();

  /** Equations in {@code size} variables, which report their steps of work to a meter. */
  CycleEquations(Algebra<T> algebra, int size, LongConsumer meter) {
    this.meter = meter;
    this.algebra = algebra;
    this.size = size;
    zero = algebra.zero();
    constants = zeros();
  }

  /** The variable of each node of a cycle, and {@link #CONSTANT} for any other node. */
  static Int2IntMap variables(int[] cycle) {
    Int2IntMap variables = new Int2IntOpenHashMap();
    variables.defaultReturnValue(CONSTANT);
    for (int node : cycle) {
      variables.put(node, variables.size());
    }
    return variables;
  }

  /** Adds {@code coefficient * x[first] * x[second]} to the right side of a row. */
  void add(int row, T coefficient, int first, int second) {
    if (first == CONSTANT && second == CONSTANT) {
      addTo(constants, row, coefficient);
    } else if (first == CONSTANT || second == CONSTANT) {
      linear.add(new Term<>(row, coefficient, Math.max(first, second), CONSTANT));
    } else {
      quadratic.add(new Term<>(row, coefficient, first, second));
    }
  }

  List<T> leastSolution() {
    List<T> x = zeros();
    List<T> rest = constants;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<T> step = eliminate(derivative(x), rest);
      List<T> next = new ArrayList<>(x);
      for (int row = 0; row < size; row++) {
        addTo(next, row, step.get(row));
      }
      if (quadratic.isEmpty() || next.equals(x)) {
        return next;
      }
      x = next;
      rest = zeros();
      for (Term<T> term : quadratic) {
        T both = times(step.get(term.first()), step.get(term.second()));
        addTo(rest, term.row(), times(term.coefficient(), both));
      }
    }
    throw new ArithmeticException(
        "the input has infinitely many trees, and their sum in this semiring does not converge");
  }

  private List<List<T>> derivative(List<T> x) {
    List<List<T>> matrix = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      matrix.add(zeros());
    }
    for (Term<T> term : linear) {
      addTo(matrix.get(term.row()), term.first(), term.coefficient());
    }
    for (Term<T> term : quadratic) {
      addTo(matrix.get(term.row()), term.first(), times(term.coefficient(), x.get(term.second())));
      addTo(matrix.get(term.row()), term.second(), times(term.coefficient(), x.get(term.first())));
    }
    return matrix;
  }

  /** Solves {@code y = matrix y + vector} by Gauss-Jordan elimination, in place. */
  private List<T> eliminate(List<List<T>> matrix, List<T> vector) {
    for (int pivot = 0; pivot < size; pivot++) {
      meter.accept(size);
      List<T> pivotRow = matrix.get(pivot);
      T loop = pivotRow.set(pivot, zero);
      if (!loop.equals(zero)) {
        T star = algebra.star(loop);
        pivotRow.replaceAll(value -> times(star, value));
        vector.set(pivot, times(star, vector.get(pivot)));
      }
      for (int row = 0; row < size; row++) {
        T factor = matrix.get(row).set(pivot, zero);
        if (!factor.equals(zero)) {
          meter.accept(size - pivot);
          for (int column = pivot + 1; column < size; column++) {
            addTo(matrix.get(row), column, times(factor, pivotRow.get(column)));
          }
          addTo(vector, row, times(factor, vector.get(pivot)));
        }
      }
    }
    return vector;
  }

  private T times(T a, T b) {
    return a.equals(zero) || b.equals(zero) ? zero : algebra.times(a, b);
  }

  private void addTo(List<T> vector, int index, T value) {
    if (!value.equals(zero)) {
      vector.set(index, algebra.plus(vector.get(index), value));
    }
  }

  private List<T> zeros() {
    return new ArrayList<>(Collections.nCopies(size, zero));
  }
}

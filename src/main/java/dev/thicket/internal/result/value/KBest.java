package dev.thicket.internal.result.value;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Collections;

/** The semiring of descending lists of the k greatest products. No operation changes a list. */
public record KBest(int k) implements WeightAlgebra<DoubleList> {
  public KBest {
    check(k);
  }

  /** Refuses a number of best trees that is not positive. */
  public static void check(int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
  }

  @Override
  public DoubleList zero() {
    return DoubleList.of();
  }

  @Override
  public DoubleList one() {
    return ofWeight(1);
  }

  @Override
  public DoubleList ofWeight(double weight) {
    return DoubleArrayList.wrap(new double[] {weight});
  }

  @Override
  public DoubleList plus(DoubleList a, DoubleList b) {
    double[] merged = new double[Math.min(k, a.size() + b.size())];
    for (int at = 0, i = 0, j = 0; at < merged.length; at++) {
      boolean takesA = j == b.size() || (i < a.size() && a.getDouble(i) >= b.getDouble(j));
      merged[at] = takesA ? a.getDouble(i++) : b.getDouble(j++);
    }
    return DoubleArrayList.wrap(merged);
  }

  /** Merges the multiples of the longer list, from the greatest, until one adds nothing. */
  @Override
  public DoubleList times(DoubleList a, DoubleList b) {
    DoubleList few = a.size() < b.size() ? a : b;
    DoubleList many = a.size() < b.size() ? b : a;
    double[] best = new double[(int) Math.min(k, (long) a.size() * b.size())];
    int size = 0;
    for (int i = 0; i < few.size(); i++) {
      double factor = few.getDouble(i);
      if (size == best.length && multiple(factor, many, 0) <= best[size - 1]) {
        break;
      }
      // Only so many of the list can pair with the i-th of the other and be among the best k.
      int j = Math.min(many.size(), k / (i + 1)) - 1;
      int old = size - 1;
      size = Math.min(best.length, size + j + 1);
      for (int at = old + j + 1; j >= 0; at--) { // Merges in place, from the least up.
        double next = multiple(factor, many, j);
        if (old >= 0 && best[old] < next) {
          next = best[old--];
        } else {
          j--;
        }
        if (at < size) {
          best[at] = next;
        }
      }
    }
    return DoubleArrayList.wrap(best, size);
  }

  private static double multiple(double factor, DoubleList list, int index) {
    return Numeric.VITERBI.multiply(factor, list.getDouble(index));
  }

  @Override
  public DoubleList star(DoubleList a) {
    if (!a.isEmpty() && a.getDouble(0) > 1) {
      return new DoubleArrayList(Collections.nCopies(k, Double.POSITIVE_INFINITY));
    }
    // (1 + a)(1 + a^2)(1 + a^4)... has each power once, and the best k are of powers below k.
    DoubleList sum = one();
    DoubleList power = a;
    for (long powers = 1; powers < k; powers *= 2) {
      sum = plus(sum, times(sum, power));
      power = times(power, power);
    }
    return sum;
  }
}

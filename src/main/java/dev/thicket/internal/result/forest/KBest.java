package dev.thicket.internal.result.forest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Arithmetic on descending lists of the k greatest weights. */
public final class KBest {
  private final int k;

  public KBest(int k) {
    this.k = checked(k);
  }

  static int checked(int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    return k;
  }

  /** A product in which zero beats infinity. */
  public static double multiply(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  public List<Double> merge(List<Double> a, List<Double> b) {
    List<Double> all = new ArrayList<>(a);
    all.addAll(b);
    return greatest(all);
  }

  public List<Double> product(List<Double> a, List<Double> b) {
    List<Double> all = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < partners(i, b.size(), k); j++) {
        all.add(multiply(a.get(i), b.get(j)));
      }
    }
    return greatest(all);
  }

  /** How many of a list can pair with the i-th of another and be among the best k pairs. */
  static int partners(int i, int size, int k) {
    return Math.min(size, k / (i + 1));
  }

  public List<Double> star(List<Double> a) {
    if (!a.isEmpty() && a.get(0) > 1) {
      return Collections.nCopies(k, Double.POSITIVE_INFINITY);
    }
    // (1 + a)(1 + a^2)(1 + a^4)... has each power once, and the best k are of powers below k.
    List<Double> sum = List.of(1.0);
    List<Double> power = a;
    for (long powers = 1; powers < k; powers *= 2) {
      sum = merge(sum, product(sum, power));
      power = product(power, power);
    }
    return sum;
  }

  private List<Double> greatest(List<Double> all) {
    all.sort(Comparator.reverseOrder());
    return List.copyOf(all.subList(0, Math.min(k, all.size())));
  }
}

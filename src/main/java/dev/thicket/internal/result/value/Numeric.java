package dev.thicket.internal.result.value;

import org.jspecify.annotations.Nullable;

/** The semirings over {@code double}, with operations that need no boxing. */
public enum Numeric implements WeightAlgebra<Double> {
  /** The least sum of costs. */
  TROPICAL(Double.POSITIVE_INFINITY, 0),

  /** The greatest product. */
  VITERBI(0, 1),

  /** The logarithm of the sum of products. */
  LOG_INSIDE(Double.NEGATIVE_INFINITY, 0);

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final double zero;
  private final double one;

  Numeric(double zero, double one) {
    this.zero = zero;
    this.one = one;
  }

  public double add(double a, double b) {
    if (this == TROPICAL) {
      return Math.min(a, b);
    }
    double high = Math.max(a, b);
    return this == VITERBI || Double.isInfinite(high)
        ? high
        : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }

  /** The product, in which zero beats infinity. */
  public double multiply(double a, double b) {
    double product = this == VITERBI ? a * b : a + b;
    return Double.isNaN(product) && (a == zero || b == zero) ? zero : product;
  }

  /** A value in which null stands for one. */
  public double unbox(@Nullable Double value) {
    return value == null ? one : value;
  }

  @Override
  public Double zero() {
    return zero;
  }

  @Override
  public Double one() {
    return one;
  }

  @Override
  public Double plus(Double a, Double b) {
    return add(a, b);
  }

  @Override
  public Double times(Double a, Double b) {
    return multiply(a, b);
  }

  @Override
  public Double star(Double a) {
    return switch (this) {
      case TROPICAL -> a < 0 ? -INFINITY : 0.0;
      case VITERBI -> a > 1 ? INFINITY : 1.0;
      case LOG_INSIDE -> a >= 0 ? INFINITY : -Math.log(-Math.expm1(a));
    };
  }

  @Override
  public Double ofWeight(double weight) {
    return this == LOG_INSIDE ? Math.log(weight) : weight;
  }

  @Override
  public boolean readsCosts() {
    return this == TROPICAL;
  }
}

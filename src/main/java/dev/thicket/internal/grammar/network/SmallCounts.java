package dev.thicket.internal.grammar.network;

/**
 * Saturating arithmetic on numbers of derivations: what passes a {@code long} becomes {@link
 * #TOO_MANY}.
 */
public final class SmallCounts {
  /** Infinite, or too large for a {@code long}. */
  public static final long TOO_MANY = Long.MAX_VALUE;

  private SmallCounts() {}

  public static long plus(long a, long b) {
    long sum = a + b;
    return sum < 0 ? TOO_MANY : sum;
  }

  public static long times(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? TOO_MANY : product;
  }
}

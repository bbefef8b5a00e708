package dev.thicket.internal.base.util;

/**
 * Counts the work of one stage of one parse in steps, so that the outcome is the same on every
 * machine, and notices an interrupt. Work that is linear in the input is free.
 */
public final class Meter {
  /**
   * The bytes to count for an {@code int} in a list. While a list grows, it holds both its old
   * array and one that is half as long again.
   */
  public static final int GROWING_INT = 10;

  private static final int FREE_STEPS_PER_TOKEN = 1000;

  private final long limit;
  private long left;

  public Meter(Limits limits) {
    limit = limits.of(Quota.PARSE_WORK);
    left = limit;
  }

  /** Grants the free steps of some tokens. */
  public void grant(int tokens) {
    left += (long) FREE_STEPS_PER_TOKEN * tokens;
  }

  public void spend(long steps) {
    Interrupts.check();
    left -= steps;
    if (left < 0) {
      throw new Limits.Exceeded(Quota.PARSE_WORK, "the input needs more than " + limit + " steps");
    }
  }
}

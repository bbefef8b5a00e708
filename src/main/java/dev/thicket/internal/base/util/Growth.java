package dev.thicket.internal.base.util;

/** Sizes an array that fills as an input is read, so that it is seldom copied or trimmed. */
public final class Growth {
  /** The start of an input may mislead, so no array grows by more than this factor at once. */
  private static final int MOST = 64;

  /** Beyond a sixteenth of the heap, an array of integers at most doubles. */
  private static final long LONGEST_GUESS = Runtime.getRuntime().maxMemory() / 16 / Integer.BYTES;

  private Growth() {}

  /**
   * The next capacity of an array that needs {@code needed} elements after {@code read} units of an
   * input of {@code whole}. It is enough for the whole input, if the rest is as dense as the start.
   * If that is more than an array may grow at once, the result is a small intermediate size from
   * which later calls can reach it.
   */
  public static long capacity(int needed, int read, int whole) {
    long wanted = (long) needed * whole / Math.max(1, read);
    wanted += wanted / 64;
    long most = Math.max(2L * needed, Math.min((long) needed * MOST, LONGEST_GUESS));
    long least = wanted > most ? 2L * needed : needed + needed / 4L;
    while (wanted > most) {
      wanted /= MOST / 2;
    }
    return Math.max(wanted, least);
  }
}

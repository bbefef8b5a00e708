package dev.thicket.internal.util;

/** Sizes an array that fills as an input is read, so that it is seldom copied or trimmed. */
public final class Growth {
  /** The start of an input may mislead, so no array grows by more than this factor at once. */
  private static final int MOST = 64;

  private Growth() {}

  /**
   * The next capacity of an array that needs a length after a part of its input. That is room for
   * the rest, if it is as dense. Where this is too far to go at once, the step on the way is short.
   */
  public static long capacity(int needed, int read, int whole) {
    long wanted = (long) needed * whole / Math.max(1, read);
    wanted += wanted / 64;
    while (wanted > (long) needed * MOST) {
      wanted /= MOST / 2;
    }
    return Math.max(wanted, needed + needed / 4L);
  }
}

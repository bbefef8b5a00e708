package dev.thicket.internal.base.util;

/**
 * Two integers in one {@code long}, as a key or a queue's entry that needs no object. Pairs sort by
 * their first integer and then by their second, which must not be negative.
 */
public final class IntPairs {
  private IntPairs() {}

  public static long of(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  public static int first(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  public static int second(long pair) {
    return (int) pair;
  }
}

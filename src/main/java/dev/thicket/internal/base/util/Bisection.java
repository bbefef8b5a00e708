package dev.thicket.internal.base.util;

import java.util.function.IntUnaryOperator;

/** Binary search in anything that has keys by index. */
public final class Bisection {
  private Bisection() {}

  /** The last index below a count whose key is at most a value, or -1. Keys never decrease. */
  public static int lastUpTo(int count, IntUnaryOperator keys, int value) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys.applyAsInt(middle) <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}

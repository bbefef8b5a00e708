package dev.thicket.internal.base.util;

/**
 * Lends arrays from a {@link Pool}. Very short ones are cheaper to allocate, and very long ones are
 * not worth keeping, so those are made anew.
 */
public final class ScratchInts {
  private static final int SHORTEST = 256;
  private final int length;
  private final Pool<int[]> pool;

  /** Each array that is kept has this length. */
  public ScratchInts(int length) {
    this.length = length;
    pool =
        new Pool<>() {
          @Override
          protected int[] make() {
            return new int[length];
          }
        };
  }

  /** An array of at least a length, with anything in it. */
  public int[] take(int needed) {
    return needed >= SHORTEST && needed <= length ? pool.take() : new int[needed];
  }

  /**
   * Whether an array has the length of those that are kept, so that {@link #give} would keep it.
   */
  public boolean keeps(int[] array) {
    return array.length == length;
  }

  /** The caller must not use the array again. */
  public void give(int[] array) {
    if (keeps(array)) {
      pool.give(array);
    }
  }
}

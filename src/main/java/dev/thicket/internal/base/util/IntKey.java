package dev.thicket.internal.base.util;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some integers as the key of a map. It hashes and compares with no iterator, which matters in code
 * that runs before the JIT has compiled it.
 */
public final class IntKey {
  private final int[] values;
  private final int hash;

  /** It keeps the array, which must not change. */
  public IntKey(int... values) {
    this.values = values;
    hash = mix(0, values);
  }

  /** Goes on from a hash with more integers. Unlike a sum, it tells small numbers well apart. */
  public static int mix(int hash, int[] values) {
    int mixed = hash;
    for (int value : values) {
      mixed = (mixed + value + 1) * 0x9E3779B1;
    }
    return mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntKey key && Arrays.equals(values, key.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

package dev.thicket.internal.relational;

import java.util.Arrays;

/** A relation as the concatenation of factors. Its fields are open to the loop in {@link Run}. */
final class FactorStack implements Factors {
  Factor top;

  /** The {@link #size} factors under the top, from the bottom. */
  Factor[] below = new Factor[16];

  int size;

  FactorStack(Factor top) {
    this.top = top;
  }

  @Override
  public Factor peek(int depth) {
    return depth == 0 ? top : below[size - depth];
  }

  /** Replaces the top {@code count} factors with others, listed from the top down. */
  void replace(int count, Factor[] factors) {
    size -= count - 1;
    reserve(size + factors.length);
    for (int i = factors.length - 1; i > 0; i--) {
      below[size++] = factors[i];
    }
    top = factors[0];
  }

  /** The array {@link #below}, with room for at least this many. */
  Factor[] reserve(int capacity) {
    if (capacity > below.length) {
      below = Arrays.copyOf(below, Math.max(capacity, 2 * below.length));
    }
    return below;
  }
}

package dev.thicket.internal.lexer;

import org.jspecify.annotations.Nullable;

/** The top of an immutable stack of numbers; the empty stack is null. Compared by value. */
final class Link {
  final int value;
  final @Nullable Link below;
  private final int hash;

  Link(int value, @Nullable Link below) {
    this.value = value;
    this.below = below;
    hash = Integer.rotateLeft((below == null ? 0 : below.hash) + value + 1, 15) * 0x9E3779B9;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Link that)) {
      return false;
    }
    Link a = this;
    Link b = that;
    while (a != b) {
      if (a == null || b == null || a.hash != b.hash || a.value != b.value) {
        return false;
      }
      a = a.below;
      b = b.below;
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

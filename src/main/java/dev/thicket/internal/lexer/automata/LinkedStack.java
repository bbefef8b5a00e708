package dev.thicket.internal.lexer.automata;

import org.jspecify.annotations.Nullable;

/** The top of an immutable stack of numbers; the empty stack is null. Compared by value. */
public final class LinkedStack {
  public final int value;
  public final @Nullable LinkedStack below;
  final int depth;
  private final int hash;

  LinkedStack(int value, @Nullable LinkedStack below) {
    this.value = value;
    this.below = below;
    depth = below == null ? 1 : below.depth + 1;
    hash = Integer.rotateLeft((below == null ? 0 : below.hash) + value + 1, 15) * 0x9E3779B9;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof LinkedStack that)) {
      return false;
    }
    LinkedStack a = this;
    LinkedStack b = that;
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

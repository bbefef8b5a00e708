package dev.thicket.internal.lexer.layout;

import org.jspecify.annotations.Nullable;

/**
 * The open blocks of a text, as an immutable stack. Each has the two measures of its {@link
 * Indentation}.
 *
 * @param strayWidth the last width that matched no block, or {@link #NO_WIDTH}. Further lines of
 *     that width are not reported again.
 * @param depth the number of open blocks; the top level is none
 * @param outer null at the top level
 */
public record Blocks(int width, int length, int strayWidth, int depth, @Nullable Blocks outer) {
  static final int NO_WIDTH = -1;
  static final Blocks NONE = new Blocks(0, 0, NO_WIDTH, 0, null);

  Blocks open(int innerWidth, int innerLength) {
    return new Blocks(innerWidth, innerLength, strayWidth, depth + 1, withStray(NO_WIDTH));
  }

  Blocks withStray(int stray) {
    return stray == strayWidth ? this : new Blocks(width, length, stray, depth, outer);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Stacks are compared down to the link that they share.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Blocks that)
        || width != that.width
        || depth != that.depth
        || strayWidth != that.strayWidth) {
      return false;
    }
    Blocks a = this;
    Blocks b = that;
    while (a != b
        && a != null
        && b != null
        && a.width == b.width
        && a.length == b.length
        && a.depth == b.depth) {
      a = a.outer;
      b = b.outer;
    }
    return a == b;
  }

  @Override
  public int hashCode() {
    return 31 * width + depth;
  }
}

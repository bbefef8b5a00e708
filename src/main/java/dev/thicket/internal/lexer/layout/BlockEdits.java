package dev.thicket.internal.lexer.layout;

import org.jspecify.annotations.Nullable;

/**
 * What a repair does to the open blocks, so that the layout and the parser stay in step. A block
 * with the depth of the one around it is <i>silent</i>: no token began it, and none will end it.
 */
public final class BlockEdits {
  private BlockEdits() {}

  /** The innermost block that the parser knows of has ended for it, though its lines may go on. */
  public static Blocks silence(Blocks blocks) {
    Blocks loud = innermostLoud(blocks);
    Blocks outer = loud.outer();
    return outer == null ? blocks : block(loud.width(), loud.length(), outer.depth(), outer);
  }

  /** The parser is in one more block, which the next line that is not indented further ends. */
  public static Blocks deepen(Blocks blocks) {
    return blocks.open(blocks.width() + 1, blocks.length() + 1);
  }

  /**
   * Lets the innermost block have lines of a second, smaller indentation: that between two offsets.
   * Any other indentation changes nothing.
   */
  public static Blocks widen(Blocks blocks, String text, int start, int end) {
    Indentation measure = new Indentation(Blocks.NONE);
    measure.enter(text, start, end);
    int width = measure.blocks.width();
    Blocks outer = blocks.outer();
    if (outer == null || width >= blocks.width() || width <= outer.width()) {
      return blocks;
    }
    Blocks wider = block(width, measure.blocks.length(), blocks.depth(), outer);
    return block(blocks.width(), blocks.length(), blocks.depth(), wider);
  }

  /** The blocks of a line with an indentation; null if it lies between those of two blocks. */
  public static @Nullable Blocks atWidth(Blocks blocks, int width) {
    if (width > blocks.width()) {
      return blocks.open(width, blocks.length() + width - blocks.width());
    }
    Blocks found = blocks;
    while (found != null && found.width() > width) {
      found = found.outer();
    }
    return found != null && found.width() == width ? found : null;
  }

  private static Blocks innermostLoud(Blocks blocks) {
    Blocks loud = blocks;
    for (Blocks outer = loud.outer();
        outer != null && outer.depth() == loud.depth();
        outer = outer.outer()) {
      loud = outer;
    }
    return loud;
  }

  private static Blocks block(int width, int length, int depth, Blocks outer) {
    return new Blocks(width, length, Blocks.NO_WIDTH, depth, outer);
  }
}

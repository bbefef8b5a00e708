package dev.thicket.internal.lexer.layout;

import org.jspecify.annotations.Nullable;

/**
 * The open blocks of one text, each with the indentation of its lines.
 *
 * <p>An indentation is measured twice: its <i>width</i> takes a tab to the next multiple of eight,
 * and its <i>length</i> counts a tab as one. Two must compare alike in both measures, so the blocks
 * do not depend on which of the two a reader sees.
 */
final class Indentation {
  private static final int TAB_STOP = 8;
  private static final String UNMATCHED = "this line's indentation matches no enclosing block";
  private static final String MIXED =
      "this line's indentation mixes tabs and spaces unlike that of the lines before it";

  /** Where the indentation that was measured last ends. */
  int end;

  /** What is wrong with the line that was measured last, if anything. */
  @Nullable String fault;

  Blocks blocks;

  Indentation(Blocks blocks) {
    this.blocks = blocks;
  }

  /** The number of open blocks. */
  int depth() {
    return blocks.depth();
  }

  /**
   * Opens or closes blocks for the line that begins at an offset and has a token at a later one.
   */
  void enter(String text, int lineStart, int tokenStart) {
    int width = 0;
    int length = 0;
    for (end = lineStart; end < tokenStart; end++) {
      char c = text.charAt(end);
      if (c == ' ' || c == '\t') {
        width += c == ' ' ? 1 : TAB_STOP - width % TAB_STOP;
        length++;
      } else if (c == '\f') {
        width = 0;
        length = 0;
      } else {
        break;
      }
    }
    if (width > blocks.width()) {
      fault = length > blocks.length() ? null : MIXED;
      blocks = blocks.open(width, length);
      return;
    }
    // A line between two blocks stays in the inner one, which matters to recovery.
    for (Blocks outer = blocks.outer();
        outer != null && width <= outer.width();
        outer = outer.outer()) {
      blocks = outer;
    }
    if (width == blocks.width()) {
      fault = length != blocks.length() ? MIXED : null;
    } else {
      fault = width != blocks.strayWidth() ? UNMATCHED : null;
      blocks = blocks.withStray(width);
    }
  }
}

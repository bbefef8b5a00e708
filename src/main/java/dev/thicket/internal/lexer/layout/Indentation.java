package dev.thicket.internal.lexer.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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

  /** The width and length of each open block, the innermost last, after those of the top level. */
  private final IntArrayList blocks = IntArrayList.of(0, 0);

  /** The last width that matched no block. Further lines of that width are not reported again. */
  private int strayWidth = -1;

  /** The number of open blocks. */
  int depth() {
    return blocks.size() / 2 - 1;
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
    if (width > blockWidth(0)) {
      fault = length > blocks.topInt() ? null : MIXED;
      blocks.push(width);
      blocks.push(length);
      return;
    }
    // A line between two blocks stays in the inner one, which matters to recovery.
    while (width < blockWidth(0) && width <= blockWidth(1)) {
      blocks.size(blocks.size() - 2);
      strayWidth = -1;
    }
    if (width == blockWidth(0)) {
      fault = length != blocks.topInt() ? MIXED : null;
    } else {
      fault = width != strayWidth ? UNMATCHED : null;
      strayWidth = width;
    }
  }

  /** The width of the block that is so many levels outside the innermost one. */
  private int blockWidth(int levelsOut) {
    return blocks.peekInt(2 * levelsOut + 1);
  }
}

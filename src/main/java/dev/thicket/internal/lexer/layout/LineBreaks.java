package dev.thicket.internal.lexer.layout;

/** Finds the line breaks of one text in order, reading no character twice for the same mark. */
final class LineBreaks {
  private final String text;

  /** The first of each mark at or after the last offset asked for, or else the text's length. */
  private int lineFeed = -1;

  private int carriageReturn = -1;

  LineBreaks(String text) {
    this.text = text;
  }

  /** The first break at or after an offset, or the length of the text. Offsets never decrease. */
  int next(int from) {
    if (lineFeed < from) {
      lineFeed = find('\n', from);
    }
    if (carriageReturn < from) {
      carriageReturn = find('\r', from);
    }
    return Math.min(lineFeed, carriageReturn);
  }

  /** Where the line begins that holds an offset. */
  int lineStart(int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  private int find(char mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found;
  }
}

package dev.thicket.internal.text;

/**
 * A grammar or an input. Lines end at LF, CR or CRLF, and are counted on demand.
 *
 * @param name what messages call the text, usually a file name
 */
public record Source(String name, String text) {
  /** The 1-based line of a {@code char} offset. */
  public int line(int offset) {
    int line = 1;
    for (int i = 1; i <= offset; i++) {
      if (startsLine(i)) {
        line++;
      }
    }
    return line;
  }

  /** The 1-based column of a {@code char} offset, in code points. */
  public int column(int offset) {
    return text.codePointCount(lineStart(offset), offset) + 1;
  }

  int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !startsLine(start)) {
      start--;
    }
    return start;
  }

  int lineEnd(int offset) {
    int end = lineStart(offset);
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private boolean startsLine(int offset) {
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }
}

package dev.thicket.internal.base.text;

/** Shows the line of a span with carets under the span, aligned as a terminal prints them. */
final class Excerpt {
  /** How many {@code char}s of a long line are shown on each side of the place. */
  private static final int CONTEXT = 80;

  private static final String INDENT = "\n  ";
  private static final String CUT = "...";

  /** First and last code point of each block that terminals print two cells wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
    0x3FFFD
  };

  private Excerpt() {}

  /** Two lines, each led by a line break; nothing if the source has no text. */
  static String of(Span span) {
    Source source = span.source();
    String text = source.text();
    if (text.isEmpty()) {
      return "";
    }
    int lineStart = source.lineStart(span.start());
    int lineEnd = source.lineEnd(span.start());
    int start = Math.min(span.start(), lineEnd);
    int from = whole(text, Math.max(lineStart, start - CONTEXT));
    int to = whole(text, start + Math.min(lineEnd - start, CONTEXT));
    int end = Math.max(start, Math.min(span.end(), to));
    String before = (from > lineStart ? CUT : "") + shown(text.substring(from, start));
    String marked = shown(text.substring(start, end));
    String after = shown(text.substring(end, to)) + (to < lineEnd ? CUT : "");
    String carets = " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked)));
    return INDENT + before + marked + after + INDENT + carets;
  }

  /** Moves an offset back out of the middle of a surrogate pair. */
  private static int whole(String text, int offset) {
    boolean inside =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return inside ? offset - 1 : offset;
  }

  private static String shown(String text) {
    return Escapes.forTerminal(text.replace("\t", "    "));
  }

  private static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      width += c < 0x80 ? 1 : cells(c);
    }
    return width;
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}

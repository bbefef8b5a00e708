package dev.thicket.internal.base.text;

/** Writes users' text so that it stays text. */
public final class Escapes {
  private static final int LONGEST_DOT_STRING = 500;

  private Escapes() {}

  /** A JSON string. Non-ASCII text is left as it is, but for controls and lone surrogates. */
  public static String json(String text) {
    return appendJson(new StringBuilder(), text, 0, text.length()).toString();
  }

  /** Appends a range of {@code text} as {@link #json} writes it. */
  public static StringBuilder appendJson(StringBuilder out, String text, int start, int end) {
    out.append('"');
    int at = start;
    while (at < end) {
      int c = at + 1 < end ? text.codePointAt(at) : text.charAt(at);
      at += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (isControl(c)) {
        out.append(escape(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"');
  }

  /** The text with every character that could drive a terminal or reorder a line spelled out. */
  public static String forTerminal(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (isInvisible(c)) {
        out.append(escape(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** Text for an element or a quoted attribute of HTML, with invisible characters spelled out. */
  public static String html(String text) {
    return forTerminal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /**
   * A DOT string. Graphviz reads both backslash escapes and HTML entities in one, and fails on one
   * that is very long, so that is cut short.
   */
  public static String dot(String text) {
    String visible = forTerminal(shorten(text, LONGEST_DOT_STRING));
    return '"' + visible.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }

  /** The text, or its first {@code limit} code points and three dots. */
  public static String shorten(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit)) + "...";
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return isControl(c)
        || (type == Character.FORMAT && Character.isBmpCodePoint(c))
        || c == 0xFFFE
        || c == 0xFFFF // No XML may hold these two.
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  private static String escape(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\b' -> "\\b";
      case '\f' -> "\\f";
      default -> String.format("\\u%04x", c);
    };
  }
}

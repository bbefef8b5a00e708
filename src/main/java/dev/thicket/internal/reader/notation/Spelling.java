package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.reader.TextCursor;

/** How the notation spells names, literals and patterns. */
public final class Spelling {
  private Spelling() {}

  /** Whether the text is one name: a letter or underscore, then letters, digits and underscores. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && startsName(text.codePointAt(0))
        && text.codePoints().allMatch(Spelling::continuesName);
  }

  /** Whether a name is that of a token or fragment, and not that of a rule. */
  public static boolean isTokenName(String name) {
    return Character.isUpperCase(name.codePointAt(0));
  }

  /** The literal that matches a text, in single quotes. */
  public static String literal(String text, boolean ignoreCase) {
    String escaped = Escapes.forTerminal(text.replace("\\", "\\\\").replace("'", "\\'"));
    return "'" + escaped + (ignoreCase ? "'i" : "'");
  }

  /**
   * A regular expression between slashes, with its own slashes and line breaks escaped.
   *
   * @throws IllegalArgumentException if it is malformed in a way that would hide where it ends
   */
  public static String pattern(String regex, boolean ignoreCase) {
    StringBuilder body = new StringBuilder(regex.isEmpty() ? "(?:)" : "");
    int classes = 0;
    int at = 0;
    while (at < regex.length()) {
      char c = regex.charAt(at++);
      if (c != '\\') {
        classes = Math.max(0, classes + (c == '[' ? 1 : c == ']' ? -1 : 0));
        body.append(mustEscape(c) ? escaped(c) : c);
      } else if (at == regex.length()) {
        throw malformed(regex, "ends in a backslash");
      } else if (regex.charAt(at) == 'Q') {
        int end = regex.indexOf("\\E", at);
        appendQuoted(body, regex.substring(at + 1, end < 0 ? regex.length() : end));
        at = end < 0 ? regex.length() : end + 2;
      } else {
        body.append(escaped(regex.charAt(at++)));
      }
    }
    if (classes > 0) {
      throw malformed(regex, "has a '[' that is never closed");
    }
    if (regex.startsWith("*")) {
      throw malformed(regex, "begins with '*', which has nothing to repeat");
    }
    return "/" + body + (ignoreCase ? "/i" : "/");
  }

  private static void appendQuoted(StringBuilder body, String quoted) {
    body.append("\\Q");
    for (int i = 0; i < quoted.length(); i++) {
      char c = quoted.charAt(i);
      body.append(mustEscape(c) ? "\\E" + escaped(c) + "\\Q" : c);
    }
    body.append("\\E");
  }

  private static boolean mustEscape(char c) {
    return c == '/' || TextCursor.isLineBreak(c);
  }

  private static String escaped(char c) {
    return "\\" + (c == '\n' ? 'n' : c == '\r' ? 'r' : c);
  }

  private static IllegalArgumentException malformed(String regex, String fault) {
    return new IllegalArgumentException("the pattern " + Escapes.json(regex) + " " + fault);
  }

  static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  static boolean continuesName(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}

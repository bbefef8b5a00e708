package dev.thicket.internal.notation;

import dev.thicket.internal.text.Escapes;

/** How the notation spells names and literals. */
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

  static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  static boolean continuesName(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}

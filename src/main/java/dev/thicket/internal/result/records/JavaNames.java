package dev.thicket.internal.result.records;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Relates the names in a grammar to the names of Java's types, components and constants. */
final class JavaNames {
  private static final String SYMBOLS = "+-*/%^&|~!=<>?:;,.@#$\\'\"`_()[]{}";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("plus minus star slash percent caret amp bar tilde bang equal less greater question colon"
                  + " semicolon comma dot at hash dollar backslash quote doubleQuote backquote"
                  + " underscore openParen closeParen openBracket closeBracket openBrace closeBrace")
              .split(" "));

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})");

  private JavaNames() {}

  /** Two names are the same if their keys are: case, underscores and hyphens do not count. */
  static String key(String name) {
    return String.join("", words(name));
  }

  /**
   * The words of a name, in lower case. A token written in place is spelled out, so {@code '<='} is
   * "less" and "equal".
   */
  static List<String> words(String name) {
    boolean isInPlace = name.startsWith("'") || name.startsWith("/");
    int close = isInPlace ? name.lastIndexOf(name.charAt(0)) : -1;
    String plain = close > 0 ? spelled(name.substring(1, close)) : name;
    return WORD_BREAK
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String spelled(String literal) {
    StringBuilder out = new StringBuilder();
    for (int c : literal.codePoints().toArray()) {
      int symbol = SYMBOLS.indexOf(c);
      if (Character.isLetterOrDigit(c)) {
        out.appendCodePoint(c);
      } else if (symbol < 0) {
        out.append(" u").append(Integer.toHexString(c)).append(' ');
      } else {
        boolean joinsWords =
            (c == '_' || c == '-') && literal.chars().anyMatch(Character::isLetter);
        out.append(joinsWords ? " " : " " + SYMBOL_NAMES.get(symbol) + " ");
      }
    }
    return out.toString();
  }

  /** A name in the style of a type: {@code if_else} becomes {@code IfElse}. */
  static String typeName(String name) {
    StringBuilder out = new StringBuilder();
    for (String word : words(name)) {
      out.appendCodePoint(Character.toUpperCase(word.codePointAt(0)));
      out.append(word, word.offsetByCodePoints(0, 1), word.length());
    }
    return identifier(out.toString());
  }

  /** A name in the style of a constant: {@code '<='} becomes {@code LESS_EQUAL}. */
  static String constantName(String name) {
    return identifier(String.join("_", words(name)).toUpperCase(Locale.ROOT));
  }

  private static String identifier(String name) {
    return name.isEmpty() ? "__" : Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}

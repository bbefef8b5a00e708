package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns the names in a grammar into English for those who have never seen it. */
public final class EnglishNames {
  private static final Pattern BOUNDARY = Pattern.compile("_+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A shorter name, or one with no vowel, is an abbreviation, and clearer as it is written. */
  private static final Pattern SPELLED_OUT = Pattern.compile("(?i)(?=.*[aeiouy])\\w{4,}");

  private static final Pattern VOWEL_SOUND = Pattern.compile("[aeio].*|u(?!n[ai][rqtoc]|s[aei]).*");

  private EnglishNames() {}

  /** A token type as the thing that was found: {@code '+'}, {@code string literal}. */
  public static String of(Lexicon lexicon, int id) {
    TokenType type = lexicon.types().get(id);
    if (type.literal() != null) {
      return "'" + type.literal() + "'";
    } else if (endsLine(lexicon, id)) {
      return "end of line";
    }
    return SPELLED_OUT.matcher(type.name()).matches()
        ? String.join(" ", words(type.name()))
        : type.name();
  }

  /** A token type as a thing that was expected: {@code '+'}, {@code a string literal}. */
  static String any(Lexicon lexicon, int id) {
    TokenType type = lexicon.types().get(id);
    return type.literal() == null
            && !endsLine(lexicon, id)
            && SPELLED_OUT.matcher(type.name()).matches()
        ? any(words(type.name()))
        : of(lexicon, id);
  }

  static boolean endsLine(Lexicon lexicon, int id) {
    Layout layout = lexicon.layout();
    return layout != null && layout.newline() == id;
  }

  /** Some words with their indefinite article; a plural needs none. */
  static String any(List<String> words) {
    String phrase = String.join(" ", words);
    if (phrase.matches(".*[^sui]s")) {
      return phrase;
    }
    return (VOWEL_SOUND.matcher(phrase).matches() ? "an " : "a ") + phrase;
  }

  /** The words of a name in camel or snake case, in lower case. */
  static List<String> words(String name) {
    return Arrays.stream(BOUNDARY.split(name))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  static boolean isWord(String literal) {
    return literal.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  /** Whether a type is a comma or a semicolon, which are what people most often leave out. */
  public static boolean isSeparator(TokenType type) {
    return ",".equals(type.literal()) || ";".equals(type.literal());
  }
}

package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the names in a grammar into English for those who have never seen it. */
public final class EnglishNames {
  private static final Pattern BOUNDARY = Pattern.compile("_+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A shorter name, or one with no vowel, is an abbreviation, and clearer as it is written. */
  private static final Pattern SPELLED_OUT = Pattern.compile("(?i)(?=.*[aeiouy])\\w{4,}");

  private static final Pattern VOWEL_SOUND = Pattern.compile("[aeio].*|u(?!n[ai][rqtoc]|s[aei]).*");

  private static final Pattern ARTICLE = Pattern.compile("^(?:an?|the) ");

  /** What grammars commonly shorten. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "arg", "argument",
          "decl", "declaration",
          "def", "definition",
          "exp", "expression",
          "expr", "expression",
          "ident", "identifier",
          "op", "operator",
          "param", "parameter",
          "stat", "statement",
          "stmt", "statement");

  /** Words that begin a remark for the grammar's reader, as in {@code statementNoShortIf}. */
  private static final Set<String> QUALIFIERS =
      Set.of("but", "except", "no", "not", "with", "without");

  /** Words that only say that a rule may be empty. */
  private static final Set<String> OPTIONAL = Set.of("maybe", "opt", "optional");

  /** Grammars use these adjectives as names, and leave out the noun. */
  private static final Set<String> ADJECTIVES =
      Set.of(
          "additive",
          "binary",
          "logical",
          "multiplicative",
          "primary",
          "relational",
          "simple",
          "unary");

  /** Three letters or more, with a vowel, and not a participle such as {@code named}. */
  private static final Pattern NOUN =
      Pattern.compile("(?=.*[aeiouy\\P{ASCII}])(?!.{2,}[^e]ed$)\\p{L}{3,}");

  private EnglishNames() {}

  /** A token type as the thing that was found: {@code '+'}, {@code string literal}. */
  public static String of(Lexicon lexicon, int id) {
    TokenType type = lexicon.types().get(id);
    if (isKnownByText(type)) {
      return "'" + type.literal() + "'";
    } else if (endsLine(lexicon, id)) {
      return "end of line";
    }
    List<String> words = tokenWords(type);
    return words.isEmpty() ? type.name() : String.join(" ", words);
  }

  /** A token type as a thing that was expected: {@code '+'}, {@code a string literal}. */
  static String any(Lexicon lexicon, int id) {
    TokenType type = lexicon.types().get(id);
    List<String> words = tokenWords(type);
    return isKnownByText(type) || endsLine(lexicon, id) || words.isEmpty()
        ? of(lexicon, id)
        : any(words);
  }

  /** White space is hard to read in quotes, so a token of it goes by its name if it has one. */
  private static boolean isKnownByText(TokenType type) {
    return type.literal() != null && (!type.literal().isBlank() || tokenWords(type).isEmpty());
  }

  /** The words of a token's name; none if it is clearer as it is written. */
  private static List<String> tokenWords(TokenType type) {
    String name = expanded(type.name());
    return SPELLED_OUT.matcher(name).matches()
        ? words(name).stream().map(EnglishNames::expanded).toList()
        : List.of();
  }

  /**
   * The noun phrase in a rule's name, or no words if it has none. What only tells the rule from its
   * variants is left out, so {@code opt_expr2} and {@code exprNoIn} are both an expression.
   */
  static List<String> nounPhrase(String rule) {
    List<String> phrase = new ArrayList<>();
    for (String written : words(rule)) {
      String word = written.replaceFirst("\\d+$", "");
      if (QUALIFIERS.contains(word) && !phrase.isEmpty()) {
        break;
      } else if (!word.isEmpty() && !OPTIONAL.contains(word)) {
        phrase.add(expanded(word));
      }
    }
    String last = phrase.isEmpty() ? "" : phrase.get(phrase.size() - 1);
    return NOUN.matcher(last).matches() && !ADJECTIVES.contains(last) ? phrase : List.of();
  }

  private static String expanded(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String singular =
        lower.endsWith("s") ? ABBREVIATIONS.get(lower.substring(0, lower.length() - 1)) : null;
    return singular != null ? singular + "s" : ABBREVIATIONS.getOrDefault(lower, word);
  }

  static String withoutArticle(String phrase) {
    return ARTICLE.matcher(phrase).replaceFirst("");
  }

  static boolean endsLine(Lexicon lexicon, int id) {
    Layout layout = lexicon.layout();
    return layout != null && layout.newline() == id;
  }

  /** Some words with their indefinite article; a plural needs none. */
  static String any(List<String> words) {
    String phrase = String.join(" ", words);
    if (phrase.replaceFirst(" of .*", "").matches(".*[^sui]s")) {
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

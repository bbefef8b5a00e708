package dev.thicket.oracle;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Overlapping patterns for the tokens of a {@link SampleGrammar}, which are called {@code A},
 * {@code B} and {@code C} here.
 *
 * @param bodies a literal or a pattern for each, as the notation writes it
 * @param skip the body of the skipped text, which is declared after them
 * @param reserves whether the literals are reserved from the first token that is no literal
 */
public record SampleTokens(List<String> bodies, String skip, boolean reserves) {
  private static final List<String> BODIES =
      List.of(
          "'x'",
          "'xx'",
          "'xy'",
          "'-'",
          "'--'",
          "/[xy]+/",
          "/[xy]+/",
          "/[xy]/",
          "/[xy]/",
          "/x+/",
          "/y*-/",
          "/[xy -]+/",
          "/ x?/",
          "/(xy)+/");

  private static final String CHARACTERS = "xxxyy- ";

  public static Arbitrary<SampleTokens> any() {
    Arbitrary<List<String>> bodies =
        Arbitraries.of(BODIES).list().ofSize(SampleGrammar.ALPHABET.length());
    Arbitrary<List<String>> withTwins =
        bodies.map(all -> List.of(all.get(0), all.get(0), all.get(2)));
    return Combinators.combine(
            Arbitraries.oneOf(bodies, withTwins),
            Arbitraries.of("/ +/", "/ /", "/ |--[xy]*/"),
            Arbitraries.of(false, false, true))
        .as(SampleTokens::new)
        .withoutEdgeCases();
  }

  public static String name(int token) {
    return Character.toString('A' + token);
  }

  boolean isLiteral(int token) {
    return bodies.get(token).startsWith("'");
  }

  /** Whether a body matches all of a text. No literal has a character that is special. */
  static boolean matches(String body, String text) {
    return Pattern.matches(body.substring(1, body.length() - 1), text);
  }

  boolean isReserved(int token, String text) {
    return token == identifier() && bodies.contains("'" + text + "'");
  }

  private int identifier() {
    for (int token = 0; reserves && token < bodies.size(); token++) {
      if (!isLiteral(token)) {
        return token;
      }
    }
    return -1;
  }

  /** A text with a short match for each of some tokens, and now and then a space between two. */
  public String spell(String tokens, Random random) {
    StringBuilder text = new StringBuilder();
    for (int token : tokens.chars().toArray()) {
      StringBuilder match = new StringBuilder();
      while (!matches(bodies.get(token - 'a'), match.toString())) {
        match.setLength(0);
        random
            .ints(random.nextInt(1, 3), 0, CHARACTERS.length())
            .forEach(index -> match.append(CHARACTERS.charAt(index)));
      }
      text.append(random.nextInt(4) == 0 ? " " : "").append(match);
    }
    return text + (random.nextInt(6) == 0 ? " " : "");
  }

  /** The text of a grammar with these tokens. */
  public String with(SampleGrammar grammar) {
    StringBuilder text = new StringBuilder();
    String rules = grammar.toString();
    for (int token = 0; token < bodies.size(); token++) {
      rules = rules.replace("'" + SampleGrammar.ALPHABET.charAt(token) + "'", name(token));
      text.append(" " + name(token) + " : " + bodies.get(token) + " ;");
      if (identifier() >= 0 && isLiteral(token)) {
        text.append(" %reserved " + name(identifier()) + " : " + name(token) + " ;");
      }
    }
    return rules + text + " %skip " + skip + " ;";
  }
}

package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Compares look-ahead, anchors and back-references with java.util.regex. */
@StatisticsReport(onFailureOnly = true)
class PatternPropertiesTest {
  private static final List<String> ATOMS =
      List.of("a", "a", "b", "[ab]", "[^a]", " ", "\\n", "\\s", ".", "(?s:.)", "\\w", "😀");
  private static final List<String> ANCHORS =
      List.of("\\b", "\\b", "\\B", "^", "$", "(?m:^)", "(?m:$)", "\\A", "\\Z", "\\z");
  private static final List<String> REPEATS = List.of("*", "+", "?", "{2}", "{0,2}");
  private static final List<String> LETTERS =
      List.of("a", "a", "a", "b", "b", " ", "\n", "\r", "\r\n", "é", "😀");

  @Property(tries = 250, seed = "1")
  void eachTokenIsTheLongestThatJavaMatchesThere(@ForAll long seed) {
    Random random = new Random(seed);
    Lexicons rules = new Lexicons();
    List<Pattern> patterns = new ArrayList<>();
    for (int rule = random.nextInt(3); rule >= -1; rule--) {
      String regex = rule < 0 ? "(?s)." : token(random);
      rules.token(regex, regex);
      // From JDK 19 on, a word boundary knows letters beyond ASCII only under the flag U.
      patterns.add(Pattern.compile(regex.replaceAll("\\\\[bB]", "(?U:$0)")));
    }
    Lexer lexer = rules.lexer();
    for (int i = 0; i < 8; i++) {
      String text = text(random, random.nextInt(12));
      List<String> expected = javaTokens(patterns, text);
      assertThat(tokens(lexer, text)).as(patterns + " on " + text).isEqualTo(expected);
      Statistics.collect(expected.stream().anyMatch(token -> token.startsWith("0@")));
    }
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
  }

  /**
   * Long runs bring in the lanes and the memos, which a fresh reader for each token has none of.
   */
  @Property(tries = 20, seed = "2")
  void aTokenDependsOnlyOnTheTextUpToItsHorizon(@ForAll long seed) {
    Random random = new Random(seed);
    Lexicons rules = new Lexicons();
    List<String> regexes =
        List.of(
            token(random),
            token(random).replace("+", "+?"),
            "a+(?=" + body(random, 2, false) + ")",
            "a(?=a*b)",
            "(?s).");
    regexes.forEach(regex -> rules.token(regex, regex));
    Lexer lexer = rules.lexer();
    String text = text(random, 20) + "a".repeat(200) + text(random, 20);
    TokenReader reader = lexer.reader(text);
    List<String> read = new ArrayList<>();
    LexerState state = LexerState.START;
    for (ReadToken token = reader.next(state, null);
        token.type() != Lexicon.END;
        token = reader.next(state, null)) {
      String changed =
          token.horizon() > text.length()
              ? text
              : text.substring(0, token.horizon()) + text(random, 2);
      ReadToken again = lexer.reader(changed).next(state, null);
      assertThat(show(again.type(), again.end()))
          .as(regexes + " on " + changed)
          .isEqualTo(show(token.type(), token.end()));
      read.add(show(token.type(), token.end()));
      state = token.after();
    }
    assertThat(tokens(lexer, text)).as(regexes + " on " + text).isEqualTo(read);
  }

  private static List<String> tokens(Lexer lexer, String text) {
    Tokens tokens = lexer.tokenize(text);
    List<String> found = new ArrayList<>();
    for (int i = 0; tokens.types[i] != Lexicon.END; i++) {
      found.add(show(tokens.types[i], tokens.ends[i]));
    }
    return found;
  }

  private static String show(int type, int end) {
    return (type - Lexicon.RESERVED_TYPES.size()) + "@" + end;
  }

  private static List<String> javaTokens(List<Pattern> patterns, String text) {
    List<Matcher> matchers =
        patterns.stream()
            .map(
                pattern ->
                    pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false))
            .toList();
    List<String> found = new ArrayList<>();
    for (int start = 0, end = text.length(); start < text.length(); ) {
      int rule = 0;
      while (rule < matchers.size() && !matchers.get(rule).region(start, end).matches()) {
        rule++;
      }
      if (rule == matchers.size()) {
        end = text.offsetByCodePoints(end, -1);
      } else {
        found.add(rule + "@" + end);
        start = end;
        end = text.length();
      }
    }
    return found;
  }

  /** Java keeps a capture when it backs out of a loop, so the group is in none. */
  private static String token(Random random) {
    return random.nextInt(3) > 0
        ? body(random, 3, false)
        : "("
            + body(random, 1, false)
            + pick(random, List.of("", "|"))
            + ")"
            + body(random, 2, true)
            + pick(random, List.of("\\1", "(?!\\1)", "\\1*"));
  }

  /** A pattern that reads some text, since Java ends a loop at its first empty round. */
  private static String body(Random random, int depth, boolean hasGroup) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> pick(random, ATOMS);
      case 1 -> pick(random, ATOMS) + "+";
      case 2 ->
          "(?:" + body(random, depth - 1, hasGroup) + "|" + body(random, depth - 1, hasGroup) + ")";
      case 3 ->
          pick(random, ATOMS)
              + "(?:"
              + body(random, depth - 1, hasGroup)
              + ")"
              + pick(random, REPEATS);
      case 4, 5 -> body(random, depth - 1, hasGroup) + test(random, depth - 1, hasGroup);
      case 6 -> test(random, depth - 1, hasGroup) + body(random, depth - 1, hasGroup);
      default -> body(random, depth - 1, hasGroup) + body(random, depth - 1, hasGroup);
    };
  }

  private static String test(Random random, int depth, boolean hasGroup) {
    if (random.nextBoolean()) {
      return pick(random, ANCHORS);
    }
    String body = hasGroup && random.nextBoolean() ? "\\1" : body(random, depth, hasGroup);
    return pick(random, List.of("(?=", "(?!")) + body + ")";
  }

  private static String text(Random random, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(pick(random, LETTERS));
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

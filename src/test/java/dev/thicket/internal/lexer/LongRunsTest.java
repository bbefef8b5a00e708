package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Long strings and comments, over which the scanner skips, in any script. */
class LongRunsTest {
  /** Only the last begins as another does, so the first that matches is the longest. */
  private static final List<String> TOKENS =
      List.of(
          "\"[^\"\\\\\\x00-\\x1F]*(\\\\[a-z\"][^\"\\\\\\x00-\\x1F]*)*\"",
          "#[^\\n]*",
          "'[^'`,;]*'",
          "<[^>\\u2028]*>",
          "[a-zЖ]+",
          "(?s).");

  /** U+8022 and U+805C look like a quote and a backslash to the arithmetic that finds exits. */
  private static final List<String> FILLERS = List.of("a", "a ", "Ж", "耢", "聜", "😀", "é=");

  private static final String MARKS = "\"\"\"\\#\n''<>,;!\t\u2028";

  @Property(tries = 150, seed = "1")
  void tokensEndWhereJavaUtilRegexEndsThem(@ForAll Random random) {
    StringBuilder text = new StringBuilder();
    while (text.length() < 12_000) {
      text.append(MARKS.charAt(random.nextInt(MARKS.length())));
      String filler = FILLERS.get(random.nextInt(FILLERS.size()));
      text.append(filler.repeat(random.nextInt(1 << random.nextInt(12))));
    }
    Lexicons lexicons = new Lexicons();
    TOKENS.forEach(regex -> lexicons.token(regex, regex));
    Tokens tokens = lexicons.lexer().tokenize(text.toString());
    Pattern peer = Pattern.compile(String.join("|", TOKENS));
    assertThat(IntStream.of(tokens.ends).limit(tokens.count - 1).toArray())
        .isEqualTo(peer.matcher(text).results().mapToInt(MatchResult::end).toArray());
  }
}

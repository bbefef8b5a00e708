package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the grammars of the manual's page on lexing, on the inputs in their comments. */
class LexingRecipesTest {
  private static final Pattern GRAMMAR = Pattern.compile("```thicket\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern EXAMPLE = Pattern.compile("// (.*?) +=> +(.*)");

  static List<String> grammars() throws IOException {
    String manual = Files.readString(Path.of("docs/lexing.md"));
    return GRAMMAR.matcher(manual).results().map(block -> block.group(1)).toList();
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void inputsHaveTheTreesThatTheManualShows(String text) {
    Configurations grammars = new Configurations(text);
    assertThat(grammars.first().warnings()).isEmpty();
    List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();
    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      String input = example.group(1).replace('⏎', '\n');
      grammars.check(
          input, grammar -> assertThat(outcome(grammar, input)).isEqualTo(example.group(2)));
    }
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void carriageReturnsChangeOnlyTheLineBreaksOfATree(String text) {
    Grammar grammar = Grammar.compile(text);
    for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
      assertThat(outcome(grammar, example.group(1).replace("⏎", "\r\n")))
          .isEqualTo(example.group(2).replace("\\n", "\\r\\n"));
    }
  }

  private static String outcome(Grammar grammar, String input) {
    return grammar.recognizes(input) ? grammar.parse(input).toString() : "error";
  }
}

package dev.thicket.internal.reader.notation;

import static dev.thicket.internal.reader.notation.Reading.assertErrors;
import static dev.thicket.internal.reader.notation.Reading.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.regex.Patterns;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void parenthesesNestTwoHundredDeep() {
    String deepest = "'a' | 'b' (".repeat(200) + "'c' | 'd' 'e'*" + ")*".repeat(200);
    assertThat(read("s : A " + deepest + " ; A : " + deepest + " ;").rules()).hasSize(1);
    assertErrors(
        "s : " + "(".repeat(200) + "«(»" + "(".repeat(100_000) + " ;",
        "parentheses nest more than 200 deep" + Quota.NESTING.hint());
  }

  @Test
  void separatedListsNestEightDeep() {
    String inner = "(".repeat(8) + "'a'";
    String outer = ")+ %sep ','".repeat(8);
    assertThat(read("s : " + inner + outer + " ;").rules()).hasSize(1);
    assertErrors(
        "s : " + inner + "«+» %sep ','" + outer + " ;",
        "separated lists nest more than 8 deep; make this one a rule");
  }

  @Test
  void aLongChainOfFragmentsIsOneFlatPattern() {
    assertThat(pattern(chain(20_000, "'a' NEXT")))
        .isEqualTo(Patterns.literal("a".repeat(20_000) + "z", false));
    assertThat(pattern(chain(20_000, "NEXT"))).isEqualTo(Patterns.literal("z", false));
    assertThat(((Pattern.Choice) pattern(chain(20_000, "NEXT | 'a'"))).branches()).hasSize(20_001);
  }

  @Test
  void fragmentsCannotNestWithoutEnd() {
    assertThat(messages(chain(20_000, "'a' NEXT?")))
        .containsExactly(
            "with its fragments written out, this token nests more than 200 deep"
                + Quota.NESTING.hint());
  }

  @Test
  void fragmentsCannotDoubleWithoutEnd() {
    for (String link : List.of("NEXT NEXT", "NEXT 'a' | NEXT", "NEXT+ %sep ','")) {
      assertThat(messages(chain(100, link) + "OTHER : F0 ;"))
          .containsExactly(
              "with their fragments written out, the tokens pass 1000000 parts here"
                  + Quota.LEXER_STATES.hint());
    }
  }

  @Test
  void aLongCycleIsOneError() {
    assertThat(messages(chain(20_000, "NEXT").replace("'z'", "F0")))
        .containsExactly(
            "'F0' can come back to itself before it reads any text; use '*' or '+', or make it a rule");
  }

  /** A token made of fragments whose bodies are the link, with NEXT as the following one. */
  private static String chain(int length, String link) {
    return IntStream.range(0, length)
        .mapToObj(i -> "%fragment F" + i + " : " + link.replace("NEXT", "F" + (i + 1)) + " ;\n")
        .collect(joining("", "s : T ; T : F0 ;\n", "%fragment F" + length + " : 'z' ;\n"));
  }

  private static Pattern pattern(String grammar) {
    return read(grammar).lexicon().rules().get(0).pattern();
  }

  private static List<String> messages(String grammar) {
    return Reading.problems(grammar).stream().map(Problem::message).toList();
  }
}

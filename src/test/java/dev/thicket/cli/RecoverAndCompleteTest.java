package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecoverAndCompleteTest {
  @Test
  void recoverPrintsEveryErrorAndATree() {
    Call call = Call.of("parse", "json", "--recover", "--text", "[1 2]}");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out())
        .isEqualTo(
            """
            (json (array "[" "1" (missing "','") "2" "]") (error "}"))
            """);
    assertThat(call.err())
        .isEqualTo(
            """
            text:1:4: error: unexpected number '2'; expected ',' or ']'
              [1 2]}
                 ^
              repair: inserted ',' at 1:3
            text:1:6: error: unexpected '}', which closes nothing; expected end of input
              [1 2]}
                   ^
              repair: deleted '}' at 1:6
            """);
  }

  @Test
  void maxErrorsSkipsTheRestOfAnInput() {
    Call capped =
        Call.of("parse", "json", "--recover", "--max-errors", "2", "--text", "[1 2, 3 4, 5 6, 7]");
    assertThat(capped.status()).isEqualTo(1);
    assertThat(
            capped
                .err()
                .lines()
                .filter(line -> line.contains(": error: "))
                .map(line -> line.split(": ", -1)[0]))
        .containsExactly("text:1:4", "text:1:9");
    assertThat(capped.out()).contains("(error ");
    Call all = Call.of("parse", "json", "--recover", "--text", "[1 2, 3 4, 5 6, 7]");
    assertThat(all.err()).contains("text:1:14: error: ");
    assertThat(all.out()).doesNotContain("(error ");
  }

  @Test
  void maxErrorsNeedsRecoverAndAPositiveNumber() {
    for (Call call :
        List.of(
            Call.of("parse", "json", "--max-errors", "1", "--text", "1"),
            Call.of("parse", "json", "--recover", "--max-errors", "0", "--text", "1"))) {
      assertThat(call.status()).isEqualTo(2);
      assertThat(call.err())
          .startsWith("--max-errors needs --recover, and a number of 1 or more\n");
    }
  }

  @Test
  void recoverIsSilentOnAGoodInput() {
    assertThat(Call.of("parse", "json", "--recover", "--text", "1"))
        .isEqualTo(new Call(0, "(json \"1\")\n", ""));
  }

  @Test
  void everyFormatMarksRepairs() {
    assertThat(Call.of("parse", "json", "--recover", "--text", "@", "--format", "text").out())
        .isEqualTo("json\n  error \"@\"\n  missing STRING\n");
    assertThat(Call.of("parse", "json", "--recover", "--text", "@", "--format", "json").out())
        .contains("\"text\":\"@\",\"error\":true}", "\"text\":\"\",\"missing\":true}");
  }

  @Test
  void completePrintsWhatMayFollow() {
    assertThat(Call.of("complete", "json", "--text", "[1"))
        .isEqualTo(new Call(0, "','\n']'\n", ""));
    assertThat(Call.of("complete", "json", "--text", "[tr").out()).isEqualTo("'true'\n");
    assertThat(Call.of("complete", "json", "--text", "[]").out()).isEqualTo("end of input\n");
  }

  @Test
  void completeAtAPlaceCountsCodePointsAndPassesErrors() {
    assertThat(Call.of("complete", "json", "--text", "[1 2,\n\"𝒳\", tr]", "--at", "2:8"))
        .isEqualTo(new Call(0, "'true'\t2:6-2:8\ttrue\t\t_value array _value json\n", ""));
    assertThat(Call.of("complete", "json", "--text", "[] ", "--at", "1:4"))
        .isEqualTo(new Call(0, "", ""));
  }

  @Test
  void completeRefusesAPlaceThatIsNotThere() {
    assertThat(Call.of("complete", "json", "--text", "[]", "--at", "1:4"))
        .isEqualTo(new Call(2, "", "text: error: there is no 1:4; that line ends at column 3\n"));
    assertThat(Call.of("complete", "json", "--text", "[]", "--at", "2:1").err())
        .endsWith("the last line is 1\n");
    assertThat(Call.of("complete", "json", "--text", "[]", "--at", "0:1").err())
        .contains("expected LINE:COLUMN");
  }

  @Test
  void completeReportsAPrefixOfNoSentence() {
    for (String text : new String[] {"[1 2", "[1 2]"}) {
      Call call = Call.of("complete", "json", "--text", text);
      assertThat(call.status()).isEqualTo(1);
      assertThat(call.err()).startsWith("text:1:4: error: unexpected number '2'");
    }
    assertThat(Call.of("complete", "json", "--text", "1", "--text", "2").status()).isEqualTo(2);
  }
}

package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightCommandsTest {
  @TempDir Path folder;

  private String grammar(String text) throws IOException {
    return Files.writeString(folder.resolve("g.thicket"), text).toString();
  }

  @Test
  void countPrintsTheValueInEachSemiring() throws IOException {
    String file = grammar("s : t [0.25] | 'a' [0.75] ; t : 'a' ;");
    Map.of(
            "bool",
            "true",
            "counting",
            "2",
            "tropical",
            "0.25",
            "viterbi",
            "0.75",
            "3-best",
            "[0.75, 0.25]")
        .forEach(
            (name, value) ->
                assertThat(Call.of("count", file, "--semiring", name, "--text", "a"))
                    .isEqualTo(new Call(0, value + "\n", "")));
    Call rejected = Call.of("count", file, "--semiring", "logInside", "--text", "aa");
    assertThat(rejected.status()).isEqualTo(1);
    assertThat(rejected.out()).isEqualTo("-Infinity\n");
    assertThat(Call.of("count", file, "--semiring", "0-best", "--text", "a").err())
        .contains("expected bool, counting");
  }

  @Test
  void treesPrintsTheBest() throws IOException {
    String file = grammar("s : t [0.25] | 'a' [0.75] ; t : 'a' ;");
    assertThat(Call.of("trees", file, "--best", "5", "--text", "a").out())
        .isEqualTo("(s \"a\")\n(s (t \"a\"))\n");
    assertThat(Call.of("trees", file, "--best", "0", "--text", "a").err()).contains("less than 1");
    assertThat(Call.of("trees", file, "--best", "1", "--ambiguities", "--text", "a").err())
        .contains("cannot be used with --ambiguities");
  }

  @Test
  void aNegativeFactorIsAnErrorWithItsPlace() throws IOException {
    String file = grammar("s : 'a' [-2] ;");
    for (Call call :
        List.of(
            Call.of("count", file, "--semiring", "viterbi", "--text", "a"),
            Call.of("trees", file, "--best", "1", "--text", "a"))) {
      assertThat(call.status()).isEqualTo(2);
      assertThat(call.err()).contains("g.thicket:1:5: the weight -2.0").doesNotContain("Exception");
    }
  }
}

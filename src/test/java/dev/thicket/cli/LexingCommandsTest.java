package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexingCommandsTest {
  private String grammar;

  @BeforeEach
  void writeGrammar(@TempDir Path folder) throws IOException {
    String text = "s : FUNC '(' VAR+ ')' ; FUNC : /[a-z]+/ ; VAR : /[a-z]+/ ;";
    grammar = Files.writeString(folder.resolve("call.thicket"), text).toString();
  }

  @Test
  void theFlagChoosesTheLexing() {
    assertThat(Call.withInput("f(xyz)", "count", grammar, "-").status()).isEqualTo(1);
    assertThat(Call.withInput("f(xyz)", "count", grammar, "-", "--lexing", "contextual"))
        .isEqualTo(new Call(0, "1\n", ""));
    assertThat(Call.withInput("f(xyz)", "count", grammar, "-", "--lexing", "exhaustive"))
        .isEqualTo(new Call(0, "4\n", ""));
  }

  @Test
  void patternsAreCutInContext() {
    for (String kind : new String[] {"contextual", "exhaustive"}) {
      assertThat(Call.withInput("f(xy)", "find", grammar, "$F(xy)", "-", "--lexing", kind).out())
          .contains("f(xy)");
    }
  }

  @Test
  void itemsShowTokensAsTheRulesHaveThem() {
    assertThat(Call.of("errors", grammar, "--lexing", "contextual").out())
        .contains("s : FUNC '(' • VAR")
        .doesNotContain("|");
  }
}

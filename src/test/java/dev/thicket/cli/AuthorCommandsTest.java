package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code analyze} and {@code errors} tell a grammar's author. */
class AuthorCommandsTest {
  private static final String SUMS = "e : e '+' e | e '*' e | 'x' ;";
  private static final String PAIR = "p : '(' 'x' ')' ; %skip ' ' ;";

  @TempDir Path folder = Path.of("");

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void analyzeGroupsAndLimitsConflicts() throws IOException {
    String grammar = file("g.thicket", SUMS);
    assertThat(Call.of("analyze", grammar, "--limit", "1").out())
        .contains("There are 4 conflicts, with 2 causes. Showing 1; see more with --limit.")
        .containsOnlyOnce("ambiguous: 2 shift/reduce conflicts before");
    assertThat(Call.of("analyze", grammar, "--each").out().lines())
        .filteredOn(line -> line.contains("ambiguous: shift/reduce conflict before"))
        .hasSize(4);
    assertThat(Call.of("analyze", grammar, "--format", "json").out())
        .contains("\"count\":2,", "\"ambiguous\":true", "\"input\":\"x+x+x\",\"offset\":3");
    assertThat(Call.of("analyze", grammar, "--limit", "-1").status()).isEqualTo(2);
    assertThat(Call.of("analyze", grammar, "--html", "--reachability").status()).isEqualTo(2);
  }

  @Test
  void reachabilityHeedsPrecedence() throws IOException {
    String grammar =
        file("g.y", "%left 'b'\n%left 'a'\n%%\ns : t 'b' | 'a' 'b' 'c' ;\nt : 'a' ;\n");
    assertThat(
            Call.of("analyze", grammar, "--reachability")
                .out()
                .replaceAll("state \\d+", "state")
                .replace(grammar, "g.y"))
        .isEqualTo(
            """
            error states: 3
              state  quoted: ""
              state  input: abb
              state  input: a
            unreachable states: 2
              state  s : 'a' 'b' • 'c'
              state  s : 'a' 'b' 'c' •
            alternatives that never reduce: 1
              g.y:4:13  s : 'a' 'b' 'c' •
            sentences that cover every reduction: 1
              input: ab
            """);
  }

  @Test
  void inputsGetTheMessages() throws IOException {
    String messages = file("m.errors", "input: 1 +\nmessage: add what?");
    for (String command : new String[] {"parse", "check", "count", "trees"}) {
      assertThat(Call.of(command, "calc", "--messages", messages, "--text", "2 * (3 + )").err())
          .contains(":1:10: error: add what?");
    }
    assertThat(Call.of("parse", "calc", "--messages", "absent", "--text", "1").err())
        .isEqualTo("absent: error: no such file or folder\n");
  }

  @Test
  void writesASkeleton() throws IOException {
    assertThat(Call.of("errors", file("g.thicket", PAIR)).out())
        .isEqualTo(
            """
            quoted: ""
            ## (input) : • p end of input
            message:

            input: (
            ## p : '(' • 'x' ')'
            message:

            input: ( x
            ## p : '(' 'x' • ')'
            message:

            input: ( x ) (
            ## (input) : p • end of input
            message:
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"calc", "json", "english", "python"})
  void aSkeletonPassesTheCheckAndMergesToItself(String grammar) throws IOException {
    String skeleton = Call.of("errors", grammar).out();
    String messages = file("m.errors", skeleton);
    Call check = Call.of("errors", grammar, "--check", messages);
    assertThat(check.out()).contains(" 0 faulty, 0 missing");
    assertThat(check.status()).isZero();
    Call.of("errors", grammar, "--merge", messages);
    assertThat(Path.of(messages)).hasContent(skeleton);
  }

  @Test
  void checksAndMergesAfterAChange() throws IOException {
    String grammar = file("g.thicket", PAIR);
    String messages =
        file(
            "m.errors",
            """
            # Brackets
            input: (x
            ## stale
            message: Close it.
            input: (xx
            message: The same place.
            input: (x)
            tokens: '(' ')'
            message: It is empty.
            # The end
            """);
    Call check = Call.of("errors", grammar, "--check", messages);
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.out()).endsWith("2 usable, 2 faulty, 2 missing, 0 without a message\n");
    assertThat(check.err())
        .contains("m.errors:5:1: error: this example stops where an earlier one does (input: (x)")
        .contains("m.errors:7:1: error: the grammar accepts this example")
        .contains("  input: ( x ) (");

    assertThat(Call.of("errors", grammar, "--merge", messages).out())
        .endsWith("2 kept, 2 set aside, 2 added\n");
    assertThat(Path.of(messages))
        .content()
        .startsWith("# Brackets\ninput: (x\n## p : '(' 'x' • ')'\nmessage: Close it.\n")
        .contains("# input: (xx\n# message: The same place.\n", "# input: (x)\ntokens: '(' ')'\n")
        .endsWith("# The end\n");
    assertThat(Call.of("errors", grammar, "--check", messages).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inptu: x|did you mean 'input'",
        "message: m|this message has no example",
        "input: x|this example has no message"
      })
  void leavesAMalformedFileAlone(String text, String complaint) throws IOException {
    String messages = file("m.errors", text);
    Call merge = Call.of("errors", "calc", "--merge", messages);
    assertThat(merge.status()).isEqualTo(2);
    assertThat(merge.err()).contains("m.errors:1:1: error: ", complaint);
    assertThat(Path.of(messages)).hasContent(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quoted:|takes one JSON string",
        "quoted: \"1 \\q\"|takes one JSON string",
        "tokens: NUMBER PLUS|the grammar has no token PLUS",
        "input: 1 + $|text that is no token"
      })
  void saysWhyAnExampleIsOfNoUse(String line, String complaint) throws IOException {
    assertThat(Call.of("errors", "calc", "--check", file("m.errors", line + "\nmessage:")).err())
        .contains(complaint);
  }
}

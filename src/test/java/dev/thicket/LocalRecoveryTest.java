package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** One slip gives one error near it, and the functions around it keep their trees. */
class LocalRecoveryTest {
  private static final Grammar PYTHON = Grammar.bundled("python");
  private static final Grammar JAVA = Grammar.bundled("java");
  private static final String FUNCTION =
      "def f(a):\n    \"\"\"Adds one.\"\"\"\n    return a + 1\n\n";
  private static final String METHOD = "  int f(int a) {\n    g(a);\n    return a;\n  }\n\n";

  private static List<String> errors(Recovery recovery) {
    return recovery.errors().stream()
        .map(error -> error.diagnostic().line() + ": " + error.diagnostic().message())
        .toList();
  }

  /** The number of nodes that have some text, and nothing missing or deleted. */
  private static int intact(Recovery recovery, String rule, String text) {
    int count = 0;
    for (Cursor at = recovery.tree().cursor(); at.next(); ) {
      boolean isSame = at.name().equals(rule) && at.tree().text().equals(text.strip());
      count += isSame && !at.tree().toString().matches(".*\\((missing|error) .*") ? 1 : 0;
    }
    return count;
  }

  @Test
  void aSlipInPythonLeavesTheFunctionsAfterIt() {
    for (String slip :
        List.of(
            "x = f\"abc",
            "x = f\"{a\"",
            "x = g(f'{a} b, 2)",
            "x = [1, 2",
            "x = 1, 2)",
            "\"\"\"A text.\"\"",
            "\"\"A text.\"\"\"",
            "if a:",
            " x = 1",
            "/ a comment that lost its mark",
            "def foo(def bar(): pass")) {
      Recovery recovery = PYTHON.recover(FUNCTION + slip + "\n" + FUNCTION.repeat(20));
      assertThat(errors(recovery)).as(slip).singleElement().asString().matches("[567]: .*");
      assertThat(intact(recovery, "function", FUNCTION)).as(slip).isEqualTo(21);
    }
  }

  @Test
  void aHeaderBegunBeforeAnotherIsOneErrorInALongFile() {
    Recovery recovery = PYTHON.recover(FUNCTION + "def foo(" + FUNCTION.repeat(3_000));
    assertThat(errors(recovery)).singleElement().asString().startsWith("5: unexpected 'def'");
    assertThat(recovery.tree().children()).hasSize(3_001);
  }

  @Test
  void openBracesAreFoundByIndentation() {
    String open = "  void h() {\n    if (k) { for (;;) {\n    g();\n  }\n";
    for (String rest : List.of(METHOD.repeat(200), "  int x;\n".repeat(1_000))) {
      Recovery recovery = JAVA.recover("class A {\n" + open + rest + METHOD + "}\n");
      assertThat(errors(recovery))
          .containsExactly("3: unexpected end of line; unclosed '{' at 3:23");
      assertThat(recovery.errors().get(0).inserted())
          .map(Token::type)
          .containsExactly("'}'", "'}'");
    }
  }

  @Test
  void bracesThatShowOnlyAtTheEndAreEachFound() {
    String unclosed = "  class B {\n    int y;\n\n" + METHOD.repeat(30);
    String outer = "class A {\n" + unclosed + "}\n";
    assertThat(errors(JAVA.recover(outer + outer)))
        .containsExactly(
            "3: unexpected end of line; unclosed '{' at 2:11",
            "158: unexpected end of line; unclosed '{' at 157:11");
  }

  @Test
  void aBraceTooManyIsFoundByIndentation() {
    String text = "class A {\n" + METHOD + "  }\n" + METHOD.repeat(100) + "}\n";
    assertThat(errors(JAVA.recover(text)))
        .containsExactly("7: unexpected '}', which by the indentation closes nothing");
  }

  @Test
  void aDamagedCommentIsOneError() {
    String comment = "  ** Adds one, (if it can).\n   * It's quick.\n   */\n";
    Recovery recovery = JAVA.recover("class A {\n" + METHOD + comment + METHOD + "}\n");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(intact(recovery, "methodDeclaration", METHOD)).isEqualTo(2);
  }

  @Test
  void aCapOnErrorsSkipsTheRest() {
    Grammar json = Grammar.bundled("json");
    Input input = Input.of("[1 2, 3, 4, 5 6, 7, 8, 9 10]");
    assertThat(json.recover(input, 3).tree()).hasToString(json.recover(input).tree().toString());
    Recovery capped = json.recover(input, 2);
    assertThat(capped.errors()).hasSize(2);
    assertThat(capped.errors().get(1).deleted()).map(Token::text).containsExactly("10", "]");
    assertThat(capped.tree().end()).isEqualTo(input.text().length());
    assertThatThrownBy(() -> json.recover(input, 0)).hasMessageContaining("1 or more");
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Patterns and templates among the code around them. */
class RewriteContextTest {
  private static final Grammar STATEMENTS =
      Grammar.compile(
          """
          file : stmt* ;
          stmt : 'if' ID stmt ('else' stmt)? | '{' stmt* '}' | ID '(' ID ')' ';' ;
          ID : /[a-z]+/ ;
          %skip /\\s+/ ;
          """);

  private static final TreePattern CALL = TreePattern.compile(STATEMENTS, "f($X);");

  private static String replaced(String input, String template) {
    return Rewriter.of(STATEMENTS.parse(input)).replaceAll(CALL, template).text();
  }

  private static String preceded(String input, String template) {
    Tree tree = STATEMENTS.parse(input);
    Rewriter rewriter = Rewriter.of(tree);
    CALL.find(tree).forEach(match -> rewriter.insertBefore(match, template));
    return rewriter.text();
  }

  @Test
  void aTemplateMustNotTakeTheElseOfAnother() {
    assertThatThrownBy(() -> replaced("if a f(b); else g(c);", "if $X g($X);"))
        .hasMessageContaining("would regroup with the code around it");
    assertThat(replaced("if a f(b); else g(c);", "{ if $X g($X); }"))
        .isEqualTo("if a { if b g(b); } else g(c);");
  }

  @Test
  void theBodyOfAConstructDoesNotChangeInSilence() {
    assertThatThrownBy(() -> replaced("if a f(b); g(c);", ""))
        .hasMessageContaining("what follows it would take its place");
    assertThatThrownBy(() -> preceded("if a f(b);", "g($X); "))
        .hasMessageContaining("'g(b); ' would take the place of this code");
  }

  @Test
  void theItemsOfAListMayComeAndGo() {
    assertThat(replaced("f(a);g(b);g(c);f(d);", "")).isEqualTo("g(b);g(c);");
    assertThat(replaced("f(a);f(b);", "")).isEmpty();
    assertThat(preceded("f(a);f(b);", "g($X);")).isEqualTo("g(a);f(a);g(b);f(b);");
    assertThat(preceded("h(a);f(b);", "g($X);")).isEqualTo("h(a);g(b);f(b);");
  }

  @Test
  void anErrorThatTheOriginalHasTooIsCalledSo() {
    Rewriter rewriter = Rewriter.of(STATEMENTS.recover("f(a); g(;").tree());
    assertThatThrownBy(() -> rewriter.replaceAll(CALL, "g($X);").text())
        .hasMessageContaining("would not parse, and nor does the original");
  }

  @Test
  void aHoleCanBeLimitedToAnOperatorOfAnAntlrRule() {
    Grammar grammar =
        Grammar.compile(
            Input.of("E.g4", "grammar E; e : e '*' e #mul | e '+' e #add | ID #id ; ID : [a-z] ;"));
    TreePattern pattern = TreePattern.compile(grammar, "${A:mul}+$B");
    assertThat(pattern.find(grammar.parse("a*b+c+d")).map(match -> match.tree().text()))
        .containsExactly("a*b+c");
  }

  /** Neither may scan the whole input for each match. */
  @Test
  void manyMatchesOnOneLineAndManySearchesOfOneTree() {
    int count = 20_000;
    String line = "f(a);".repeat(count);
    assertThat(replaced(line, "\ng($X);")).isEqualTo("\ng(a);".repeat(count));
    assertThat(STATEMENTS.parse(line).children().stream().flatMap(CALL::find).count())
        .isEqualTo(count);
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The end token and other corners of Bison. The counts are those of Bison 3.8.2. */
class BisonCornersTest {
  private static Grammar compile(String text) {
    return Grammar.compile(Input.of("g.y", text), Options.defaults().tables(Tables.LALR));
  }

  @Test
  void shiftingTheEndWinsOverAReduction() {
    Grammar grammar = compile("%token END 0 %% s : y | z ; y : 'a' ; z : 'a' END ;");
    assertThat(grammar.parse("a")).hasToString("(s (z \"a\"))");
    assertThat(grammar.analysis().conflicts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      %token END 0 %expect 1 %% s : y | z ; y : 'a' ; z : 'a' END ; => 7 1 0
      %% s : line | s line ; line : 'a' eol ; eol : YYEOF | ';' ; => 9 0 0
      %% s : 'a' | YYUNDEF | YYerror 'a' ; => 7 0 0
      %% s : 'a' { <% } } | 'b' { x <<% 2 } ; => 5 0 0
      %start a b %% a : 'x' b ; b : 'y' ; => 10 0 0
      %start a b c %% a : 'x' b ; b : 'y' ; c : a | 'x' 'y' ; => 16 0 1
      """)
  void statesAndConflictsAreBisons(String text, String expected) {
    Grammar grammar = compile("#line 7 \"g.in\"\n" + text);
    Map<String, Long> figures = grammar.analysis().figures();
    assertThat(
            figures.get("states")
                + " "
                + figures.get("shiftReduce")
                + " "
                + figures.get("reduceReduce"))
        .isEqualTo(expected);
    assertThat(grammar.warnings()).isEmpty();
  }

  @Test
  void aNonterminalNeedsNoRules() {
    Grammar grammar = compile("%nterm <int> later %% s : 'a' | 'b' later ;");
    assertThat(grammar.analysis().figures()).containsEntry("states", 4L);
    assertThat(grammar.warnings())
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("'later' is unproductive");
  }
}

package dev.thicket.internal.grammar.expand;

import static dev.thicket.internal.grammar.model.Display.COLLAPSE;
import static dev.thicket.internal.grammar.model.Display.INLINE;
import static dev.thicket.internal.grammar.model.Display.NODE;
import static dev.thicket.internal.grammar.model.Display.TOKEN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Model;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpanderTest {
  private static String repeat(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          "('a' ',')* 'a'"         ; "'a'>1 'a'>2 / ','>0 / end"
          "'a'* 'b'?"              ; "'a'>0 'b'>1 end / end"
          "('a'*)*"                ; "'a'>0 end"
          "('a'?)+"                ; "'a'>0 end"
          "'a'* 'a'*"              ; "'a'>0 end"
          "( | 'a')"               ; "end 'a'>1 / end"
          "('a' 'c' | 'b' 'c')"    ; "'a'>1 'b'>1 / 'c'>2 / end"
          """)
  void automataAreSmallAndOrdered(String body, String expected) {
    assertThat(ExpandedGrammar.of("s : " + body + " ;").automaton(Model.START)).isEqualTo(expected);
  }

  @Test
  void aLoopOverManyKeywordsIsOneState() {
    Model model =
        ExpandedGrammar.of("s : (" + repeat(900, "|", i -> "'k" + i + "'") + ")* ;").model();
    assertThat(model.productions().get(0).states()).singleElement().asList().hasSize(901);
  }

  @Test
  void aLongChainOfRulesNeedsNoStack() {
    ExpandedGrammar expansion =
        ExpandedGrammar.of(
            "%attribute p ; s : r0<p> ;"
                + repeat(20_000 - 2, "\n", i -> "r" + i + " : r" + (i + 1) + "<^p> ;")
                + "r19998 : 'a' | 'b' {!p} ;");
    assertThat(expansion.problems()).isEmpty();
    assertThat(expansion.model().productions()).hasSize(20_000);
  }

  @Test
  void aContextualKeywordIsShownAsWhatItStandsFor() {
    ExpandedGrammar expansion =
        ExpandedGrammar.of("s : ID - 'b' ('a' | ID) ; ID : /[a-z]+/ ; %contextual ID : 'a' 'b' ;");
    assertThat(expansion.automaton(Model.START)).isEqualTo("ID>1 'a'>1 / 'a'>2 ID>2 'b'>2 / end");
    assertThat(expansion.productions(Model.START).get(0).states().get(1))
        .map(step -> expansion.typeName(step.shownAs()))
        .containsExactly("'a'", "ID", "ID");
  }

  @Test
  void aSplitTokenIsOneSharedNonterminal() {
    ExpandedGrammar expansion = ExpandedGrammar.of("s : '>>' '>>' | '>' ; %split '>>' : '>' '>' ;");
    assertThat(expansion.model().nonterminals()).hasSize(2);
    assertThat(expansion.automaton(Model.START)).isEqualTo("'>>'>1 / '>>'>2 / end");
    assertThat(expansion.displays(1)).containsExactly(TOKEN);
    assertThat(expansion.typeName(expansion.productions(1).get(0).joinedType())).isEqualTo("'>>'");
    assertThat(expansion.productions(1).get(0).states()).hasSize(3);
  }

  @Test
  void whatIsOnNoTreeIsRemoved() {
    ExpandedGrammar expansion =
        ExpandedGrammar.of("s : 'a' (t u | 'b') | u ; t : 'c' ; u : u 'a' ; v : ;");
    assertThat(expansion.model().nonterminals()).hasSize(1);
    assertThat(expansion.model().productions()).hasSize(1);
    assertThat(expansion.automaton(Model.START)).isEqualTo("'a'>1 / 'b'>2 / end");
    assertThat(ExpandedGrammar.of("s : s ;").productions(Model.START)).isEmpty();
  }

  @Test
  void theRootIsANodeWhateverItsRule() {
    ExpandedGrammar expansion =
        ExpandedGrammar.of("?s : 'a' | 'b' #b | '(' s ')' | _t | 'd' 'd'? ; _t : 'c' 'c' ;");
    assertThat(expansion.displays(Model.START)).containsOnly(NODE).hasSize(5);
    assertThat(expansion.displays(1)).containsExactly(INLINE, NODE, COLLAPSE, COLLAPSE, COLLAPSE);
    assertThat(expansion.displays(2)).containsExactly(INLINE);
  }

  @Test
  void boundsThatExcludeNothingMakeNoCopy() {
    String attributes = "%attribute p ; %attribute n : 0..9 ;";
    assertThat(ExpandedGrammar.of(attributes + "s : t t<p> ; t : 'a' ;").model().nonterminals())
        .hasSize(2);
    Model model =
        ExpandedGrammar.of(attributes + "s : t t<n>=4> t<n>=7> ; t : 'a' | {n<=2} ;").model();
    assertThat(model.nonterminals()).hasSize(3);
    assertThat(model.productions()).hasSize(3);
  }

  @Test
  void precedenceGrowsLinearlyWithItsLevels() {
    int levels = 40;
    ExpandedGrammar expansion =
        ExpandedGrammar.of(
            "e : 'x' | '(' e ')' | '-' e #neg | e '!' #fact | "
                + repeat(levels, "|", i -> "e 'o" + i + "' e #o" + i)
                + ";"
                + repeat(levels, " ", i -> (i % 3 == 0 ? "%right o" : "%left o") + i + ";")
                + "%prefix neg ; %postfix fact ;");
    assertThat(expansion.problems()).isEmpty();
    assertThat(expansion.model().nonterminals()).hasSizeLessThanOrEqualTo(2 * levels + 2);
    assertThat(expansion.model().productions()).hasSize(levels + 4);
  }

  @Test
  void anAutomatonThatExplodesIsAnError() {
    assertThat(
            ExpandedGrammar.of("s : (('a'|'b')* 'a' " + "('a'|'b') ".repeat(20) + "| ('a'|'b')*) ;")
                .problems())
        .containsExactly(
            "g:1:5: error: this alternative is too complex: its automaton needs more than 50000"
                + " states; move parts of it into rules of their own"
                + Quota.ALTERNATIVE_STATES.hint());
  }

  @Test
  void attributesThatExplodeAreAnError() {
    String inheritAll = repeat(16, ", ", i -> "^p" + i);
    String grammar =
        "s : 'x' | "
            + repeat(16, "|", i -> "'a' s<p" + i + ", " + inheritAll + "> | 'b' {!p" + i + "}")
            + ";"
            + repeat(16, " ", i -> "%attribute p" + i + ";");
    assertThat(ExpandedGrammar.of(grammar).problems())
        .containsExactly(
            "g:1:1: error: attributes and precedence need more than 20000 copies of rules, this one"
                + " among them; use fewer attributes together"
                + Quota.RULE_COPIES.hint());
  }
}

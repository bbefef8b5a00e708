package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.span.SpanVerdicts;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The forest of a short input of a dense grammar gets its verdict from a table of spans. */
class DenseGrammarsTest {
  /** Five phrases, any two of which make a third. Each may be a word, or in brackets. */
  private static String treebank() {
    StringBuilder text = new StringBuilder();
    for (int parent = 0; parent < 5; parent++) {
      text.append("n" + parent + " : 'a' | '(' n0 ')'");
      for (int left = 0; left < 5; left++) {
        text.append(" | n" + left + " n" + (left + parent) % 5 + " [0.1]");
      }
      text.append(" ;\n");
    }
    return text.toString();
  }

  private static SpanVerdicts verdicts(Grammar grammar) {
    return new SpanVerdicts(grammar.compiled().strategy().network());
  }

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(seed = "1", tries = 150)
  void theTableAgreesWithTheReferenceParser(@ForAll("grammars") SampleGrammar sample) {
    Grammar grammar = Grammar.compile(sample.toString());
    SpanVerdicts verdicts = verdicts(grammar);
    ReferenceParser reference = new ReferenceParser(sample);
    for (String input : RandomInputs.of(sample, 6)) {
      Tokens tokens = grammar.tokens(Input.of(input));
      if (tokens.count > 1) {
        assertThat(verdicts.recognizes(tokens))
            .as(sample + " on " + input)
            .isEqualTo(reference.accepts(input));
      }
    }
  }

  @Test
  void aSentenceIsNotReadFromTheLeftAtAll() {
    Grammar grammar = Grammar.compile(treebank());
    for (int length : new int[] {1, 59, 60, 61, 124, 130}) {
      assertThat(grammar.forest("a(" + "a".repeat(length) + ")a")).isNotNull();
    }
    assertThat(grammar.forest("a(aa)a").best(1).get(0).text()).isEqualTo("a(aa)a");
    assertThat(grammar.analysis().figures()).containsEntry("phases", 0L);
  }

  @Test
  void aRefusedInputHasTheErrorOfAParse() {
    Grammar grammar = Grammar.compile(treebank());
    for (String input : List.of("", "a(a", "aa)a", "aa?", "(" + "a".repeat(70) + "))")) {
      assertThat(catchThrowable(() -> grammar.forest(input)))
          .isInstanceOf(ParseException.class)
          .hasMessage(catchThrowable(() -> grammar.parse(input)).getMessage());
    }
  }

  @Test
  void anAntlrRuleMayNameTheEndOfInput() {
    String rules = treebank().replace(" [0.1]", "").replaceAll("\\| n(\\d)", "| m$1");
    String text = "grammar G; s : n0 EOF ; " + rules + "m0:'x'|m0 n0; m1:m0; m2:m0; m3:m0; m4:m0;";
    Grammar grammar = Grammar.compile(Input.of("G.g4", text));
    assertThat(verdicts(grammar).recognizes(grammar.tokens(Input.of("xaa")))).isTrue();
    assertThat(grammar.forest("xaa").count().isInfinite()).isFalse();
  }

  @Test
  void longInputsAndProgramsGetNoTable() {
    Grammar dense = Grammar.compile(treebank());
    assertThat(verdicts(dense).suits(dense.tokens(Input.of("a".repeat(300))))).isFalse();
    Grammar java = Grammar.bundled("java");
    assertThat(verdicts(java).suits(java.tokens(Input.of("class A {}")))).isFalse();
  }

  @Test
  void withNoWeightsTheBestTreeIsTheSmallest() {
    Forest forest = Grammar.compile("s : t | 'a' ; t : u | 'a' ; u : 'a' ;").forest("a");
    assertThat(forest.trees()).map(Tree::size).startsWith(4);
    assertThat(forest.best(3)).map(Tree::size).containsExactly(2, 3, 4);
  }
}

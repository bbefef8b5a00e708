package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.relational.parses.SpanPrefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.span.SpanVerdict;
import dev.thicket.internal.result.span.SpanVerdicts;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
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

  @Property(seed = "1", tries = 80)
  void theTableAgreesWithTheReferenceParser(@ForAll("grammars") SampleGrammar sample) {
    Grammar grammar = Grammar.compile(sample.toString());
    SpanVerdicts verdicts = verdicts(grammar);
    ReferenceParser reference = new ReferenceParser(sample);
    for (String input : RandomInputs.of(sample, 6)) {
      Tokens tokens = grammar.tokens(Input.of(input));
      if (tokens.count > 1) {
        SpanVerdict verdict = verdicts.of(tokens);
        assertThat(verdict.isSentence())
            .as(sample + " on " + input)
            .isEqualTo(reference.accepts(input));
        assertSameOutcome(grammar, input, verdict);
      }
    }
  }

  /** Holds the table's tree to the packed forest's, and its error to the recognizer's. */
  private static void assertSameOutcome(Grammar grammar, String input, SpanVerdict verdict) {
    Tokens tokens = grammar.tokens(Input.of(input));
    if (verdict.isSentence()) {
      Derivations whole = grammar.forest(input).trees.whole();
      assertThat(verdict.preferred().toIntArray())
          .as(input)
          .isEqualTo(whole.derivation(BigInteger.ZERO).toIntArray());
      return;
    }
    Lexicon lexicon = grammar.compiled().lexicon();
    Prefix.Reach reach =
        grammar.compiled().strategy().emptyPrefix().reach(tokens.types, 0, tokens.count);
    assertThat(verdict.refusedToken()).as(input).isEqualTo(reach.index());
    Prefix before = new SpanPrefix(verdict, grammar.compiled().strategy()::emptyPrefix);
    assertThat(readers(grammar, before)).containsAll(readers(grammar, reach.prefix()));
    for (int type : lexicon.offeredTypes().toArray()) {
      for (IntList next : List.of(IntList.of(type), IntList.of(type, type))) {
        assertThat(before.allows(next)).as(input + next).isEqualTo(reach.prefix().allows(next));
      }
    }
  }

  /** The holes of a prefix that can read some token. */
  private static List<Integer> readers(Grammar grammar, Prefix prefix) {
    FirstSets first = grammar.compiled().strategy().network().first();
    return prefix
        .holes()
        .intStream()
        .filter(state -> !first.of(state).isEmpty())
        .sorted()
        .boxed()
        .toList();
  }

  @Test
  void aLongStreamGoesWholeToTheOtherRecognizer() {
    Grammar grammar = Grammar.compile(treebank());
    for (int depth : new int[] {127, 128, 5000}) {
      String nested = "(".repeat(depth) + "a" + ")".repeat(depth);
      assertThat(grammar.recognizes(nested)).isTrue();
      assertThat(grammar.recognizes(nested + ")")).isFalse();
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
    Grammar fromLeft = Grammar.compile(treebank(), Options.defaults().memoLimit(0));
    for (String input : List.of("", "a(a", "aa)a", "aa?", "(" + "a".repeat(70) + "))")) {
      assertThat(catchThrowable(() -> grammar.forest(input)))
          .isInstanceOf(ParseException.class)
          .hasMessage(catchThrowable(() -> fromLeft.parse(input)).getMessage());
    }
  }

  @Test
  void anAntlrRuleMayNameTheEndOfInput() {
    String rules = treebank().replace(" [0.1]", "").replaceAll("\\| n(\\d)", "| m$1");
    String text = "grammar G; s : n0 EOF ; " + rules + "m0:'x'|m0 n0; m1:m0; m2:m0; m3:m0; m4:m0;";
    Grammar grammar = Grammar.compile(Input.of("G.g4", text));
    assertThat(verdicts(grammar).of(grammar.tokens(Input.of("xaa"))).isSentence()).isTrue();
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

package dev.thicket;

import static dev.thicket.ForestForms.dump;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.SampleGrammar;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/** Trees that are grafted, or read from the circuits, are those of the whole packed forest. */
@StatisticsReport(onFailureOnly = true)
class UnpackedTreesTest {
  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);
  private static final Pattern SYMBOL = Pattern.compile("'[a-e]'|\\b[s-w]\\b(?! :)");

  /** Few values, so that trees tie. */
  private static final double[] WEIGHTS = {0, 0.5, 0.5, 1, 1, 1, 2};

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  /** A list of the sample's sentences, with some rules hidden and some symbols in fields. */
  private static String decorated(SampleGrammar sample) {
    Random random = new Random(sample.toString().hashCode());
    String text =
        SYMBOL
            .matcher("top : w+ ; w : s ';' ; " + sample)
            .replaceAll(symbol -> random.nextInt(4) == 0 ? "f" + random.nextInt(2) + "=$0" : "$0");
    for (String rule : List.of("s", "t", "u", "w")) {
      text =
          switch (random.nextInt(3)) {
            case 0 -> text.replaceAll("\\b" + rule + "\\b", "_$0");
            case 1 -> text.replaceAll("\\b" + rule + " :", "?$0");
            default -> text;
          };
    }
    return text;
  }

  @Property(seed = "1", tries = 100)
  void randomGrammarsAgreeWithThePackedForest(@ForAll("grammars") SampleGrammar sample) {
    Grammar grammar = Grammar.compile(decorated(sample), RELATIONAL);
    Random random = new Random(1);
    Weights weights = Weights.of(grammar).with(any -> WEIGHTS[random.nextInt(WEIGHTS.length)]);
    for (String sentence : RandomInputs.of(sample, 6)) {
      String input = (sentence + ";").repeat(2);
      if (grammar.recognizes(input) && !grammar.forest(input).count().isInfinite()) {
        Forest forest = grammar.forest(input);
        assertAgrees(forest, ForestForms.packed(forest));
        assertAgrees(forest.withWeights(weights), ForestForms.packed(forest).withWeights(weights));
        Statistics.collect(forest.ambiguities().isEmpty());
      }
    }
    Statistics.coverage(coverage -> coverage.check(false).count(count -> count > 50));
  }

  @Test
  void javaAgreesWithThePackedForest() {
    Forest forest =
        Grammar.bundled("java")
            .forest(
                """
                class A<T extends B> extends p.C<T> implements D {
                  p.E<T> e = a.b.c(d.e(f), (G) h), i = (j) + k;
                  T m(List<? super T> n) throws X { a.b(); O o = p.q().r(s -> t.u(v)); }
                }
                """);
    assertAgrees(forest, ForestForms.packed(forest));
  }

  @Test
  void anOperatorAdoptsAnAmbiguousOperand() {
    String text =
        "grammar G; s : (x=e ';')+ ; e : l=e '*' r=e | e '?' e ':' e | '(' e ')' | a | b ;"
            + " a : 'n' ; b : 'n' ;";
    Forest forest = Grammar.compile(Input.of("G.g4", text), RELATIONAL).forest("n*(n);n?n:n*n;n;");
    assertAgrees(forest, ForestForms.packed(forest));
  }

  private static void assertAgrees(Forest forest, Forest packed) {
    assertThat(answers(forest)).isEqualTo(answers(packed));
  }

  private static List<Object> answers(Forest forest) {
    return List.of(
        dump(forest.best(1)),
        dump(forest.best(3)),
        dump(forest.trees().limit(4).toList()),
        dump(forest.sample(new Random(1))));
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class SemiringsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  private static DoubleStream weights(Tree tree) {
    if (tree.isToken()) {
      return DoubleStream.empty();
    }
    return DoubleStream.concat(
        tree.alternative().weight().stream(),
        tree.children().stream().flatMapToDouble(SemiringsTest::weights));
  }

  private static double product(Tree tree) {
    return weights(tree).reduce(1, (a, b) -> a * b);
  }

  private static double[] logs(List<Double> values) {
    return values.stream().mapToDouble(Math::log).toArray();
  }

  @Test
  void eachAgreesWithTheListOfTrees() {
    Forest forest =
        Grammar.bundled("english")
            .forest("She saw her duck and the old man on a hill with the telescope");
    List<Tree> trees = forest.trees().toList();
    List<Double> products =
        trees.stream().map(SemiringsTest::product).sorted(Comparator.reverseOrder()).toList();
    double cheapest = trees.stream().mapToDouble(tree -> weights(tree).sum()).min().orElseThrow();

    assertThat(trees.size()).isGreaterThan(8);
    assertThat(forest.evaluate(Semirings.bool())).isTrue();
    assertThat(forest.evaluate(Semirings.counting())).hasToString("" + trees.size());
    assertThat(forest.evaluate(Semirings.tropical())).isCloseTo(cheapest, CLOSE);
    assertThat(Math.log(forest.evaluate(Semirings.viterbi())))
        .isCloseTo(Math.log(products.get(0)), CLOSE);
    assertThat(forest.evaluate(Semirings.logInside()))
        .isCloseTo(Math.log(products.stream().mapToDouble(p -> p).sum()), CLOSE);
    assertThat(logs(forest.evaluate(Semirings.kBest(8))))
        .containsExactly(logs(products.subList(0, 8)), CLOSE);
    assertThat(logs(forest.best(8).stream().map(SemiringsTest::product).toList()))
        .containsExactly(logs(products.subList(0, 8)), CLOSE);
    assertThat(forest.best(1000)).map(Tree::toString).doesNotHaveDuplicates().hasSameSizeAs(trees);
  }

  @Test
  void eachSumsACycle() {
    Forest forest = Grammar.compile("s : t [0.5] | 'a' [0.25] ; t : s ;").forest("a");
    assertThat(forest.evaluate(Semirings.bool())).isTrue();
    assertThat(forest.evaluate(Semirings.counting())).isEqualTo(Count.INFINITE);
    assertThat(forest.evaluate(Semirings.tropical())).isEqualTo(0.25);
    assertThat(forest.evaluate(Semirings.viterbi())).isEqualTo(0.25);
    assertThat(forest.evaluate(Semirings.logInside())).isCloseTo(Math.log(0.5), CLOSE);
    assertThat(forest.evaluate(Semirings.kBest(3))).containsExactly(0.25, 0.125, 0.0625);
    assertThat(forest.best(3)).map(Tree::size).containsExactly(2, 4, 6);
  }

  @Test
  void aQuadraticCycleGetsItsLeastSolution() {
    Forest forest = Grammar.compile("s : s s [0.75] | [0.25] ;").forest("");
    // x = 0.75 x^2 + 0.25 has the roots 1/3 and 1.
    assertThat(forest.evaluate(Semirings.logInside())).isCloseTo(Math.log(1.0 / 3), CLOSE);
    double three = 0.75 * 0.25 * 0.25;
    double five = 0.75 * 0.25 * three;
    assertThat(forest.evaluate(Semirings.kBest(4))).containsExactly(0.25, three, five, five);
    assertThat(forest.best(4)).map(Tree::size).containsExactly(1, 3, 5, 5);
  }

  @Test
  void aDivergentCycleIsInfinite() {
    Forest forest = Grammar.compile("s : s [2] | 'a' ;").forest("a");
    assertThat(forest.evaluate(Semirings.logInside())).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(forest.evaluate(Semirings.viterbi())).isEqualTo(Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> forest.best(1)).hasMessageContaining("weight above 1");
    assertThat(Grammar.compile("s : s [-1] | 'a' ;").forest("a").evaluate(Semirings.tropical()))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aNegativeWeightIsNoFactor() {
    Forest forest = Grammar.compile("s : 'a' [-2] ;").forest("a");
    assertThatThrownBy(() -> forest.evaluate(Semirings.viterbi()))
        .hasMessage("grammar:1:5: the weight -2.0 is negative, which only a cost may be");
  }

  @Test
  void aSemiringWithoutStarRefusesACycleAndSeesTokensWhole() {
    Semiring<String> text =
        new Semiring<>() {
          @Override
          public String zero() {
            return "0";
          }

          @Override
          public String one() {
            return "";
          }

          @Override
          public String plus(String a, String b) {
            return a.equals("0") ? b : a + "|" + b;
          }

          @Override
          public String times(String a, String b) {
            return a + b;
          }

          @Override
          public String token(Token token) {
            return "<" + token + ">";
          }
        };
    Grammar grammar =
        Grammar.compile("s : '>>' '>' '>' | c ; c : c | 'c' ; %split '>>' : '>' '>' ;");
    assertThat(grammar.forest(">>>>").evaluate(text))
        .isEqualTo("<'>>' \">>\" at 0><'>' \">\" at 2><'>' \">\" at 3>");
    assertThatThrownBy(() -> grammar.forest("c").evaluate(text))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("cannot sum a cycle");
  }
}

package dev.thicket;

import static dev.thicket.ForestForms.dump;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  /** A hash of each tree's post-order, summed: products of matrices, which do not commute. */
  private static class Hashes implements Semiring<List<Long>> {
    int alternatives;

    @Override
    public List<Long> zero() {
      return List.of(0L, 0L, 0L);
    }

    @Override
    public List<Long> one() {
      return List.of(1L, 0L, 1L);
    }

    @Override
    public List<Long> plus(List<Long> a, List<Long> b) {
      return List.of(a.get(0) + b.get(0), a.get(1) + b.get(1), a.get(2) + b.get(2));
    }

    @Override
    public List<Long> times(List<Long> a, List<Long> b) {
      long corner = a.get(0) * b.get(1) + a.get(1) * b.get(2);
      return List.of(a.get(0) * b.get(0), corner, a.get(2) * b.get(2));
    }

    @Override
    public List<Long> token(Token token) {
      return List.of(31L, (long) token.hashCode(), 1L);
    }

    @Override
    public List<Long> alternative(Alternative alternative) {
      alternatives++;
      return List.of(33L, (long) Objects.hash(alternative, alternative.weight()), 1L);
    }
  }

  private static Weights randomWeights(Grammar grammar) {
    Random random = new Random(1);
    return Weights.of(grammar).with(alternative -> 0.1 + random.nextDouble());
  }

  private static void assertAgreesWithThePackedForest(Grammar grammar, Input input) {
    Weights weights = randomWeights(grammar);
    Forest forest = grammar.forest(input).withWeights(weights);
    Forest packed = ForestForms.packed(forest).withWeights(weights);
    List<Function<Forest, Object>> questions =
        List.of(
            Forest::count,
            any -> dump(any.trees().limit(20).toList()),
            any -> dump(any.sample(new Random(1))),
            any -> dump(any.sampleByWeight(new Random(1))),
            any -> dump(any.best(5)),
            any -> any.ambiguities().toString(),
            any -> any.evaluate(new Hashes()));
    for (Function<Forest, Object> question : questions) {
      assertThat(question.apply(forest)).isEqualTo(question.apply(packed));
    }
    assertThat(forest.evaluate(Semirings.logInside()))
        .isCloseTo(packed.evaluate(Semirings.logInside()), CLOSE);
  }

  @Test
  void realProgramsGetWhatTheirPackedForestsGive() throws IOException {
    for (String file : List.of("java/Shapes.java", "go/generics.go", "python/statements.py")) {
      Grammar grammar = Grammar.bundled(file.substring(0, file.indexOf('/')));
      assertAgreesWithThePackedForest(grammar, Input.read(Path.of("corpora", file)));
    }
  }

  @Test
  void theOperatorsOfAnAntlrRuleHaveValuesButNoSpans(@TempDir Path folder) throws IOException {
    String text = "grammar G; s : (x=e ';')* ; e : l=e '+' r=e | e '!' | e '!' | '(' e ')' | 'a' ;";
    Grammar grammar = Grammar.compile(Files.writeString(folder.resolve("G.g4"), text));
    assertAgreesWithThePackedForest(grammar, Input.of("a;a+(a!)+a;a!+a;"));
    Marginals marginals = grammar.forest("a+a;").marginals();
    assertThat(marginals.probability("s", 0, 4)).isEqualTo(1);
    assertThatThrownBy(() -> marginals.probability("e", 0, 3))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("rule 'e'");
  }

  @Test
  void onlyABoundSemiringKeepsItsValues() {
    Grammar grammar = Grammar.bundled("english");
    Forest forest = grammar.forest("I saw the man with the telescope");
    Hashes hashes = new Hashes();
    List<Long> value = forest.evaluate(hashes);
    int once = hashes.alternatives;
    forest.evaluate(hashes);
    assertThat(hashes.alternatives).isEqualTo(2 * once);

    Semiring<List<Long>> bound = Semirings.bind(grammar, hashes);
    assertThat(forest.evaluate(bound)).isEqualTo(value);
    assertThat(grammar.forest("I saw the man with the telescope").evaluate(bound)).isEqualTo(value);
    assertThat(hashes.alternatives).isEqualTo(3 * once);

    Forest other = forest.withWeights(randomWeights(grammar));
    assertThat(other.evaluate(bound)).isEqualTo(other.evaluate(hashes)).isNotEqualTo(value);
    assertThatThrownBy(() -> Grammar.bundled("json").forest("1").evaluate(bound))
        .hasMessageContaining("bound to another grammar");
  }

  @Test
  void weightsBelongToOneGrammarAndAreFinite() {
    Grammar grammar = Grammar.compile("s : t [0.5] | 'b' ; t : 'a' ;");
    Weights doubled = Weights.of(grammar).with(alternative -> 2 * alternative.weight().orElse(1));
    assertThat(doubled.alternatives())
        .map(alternative -> alternative.rule() + alternative.weight().getAsDouble())
        .containsExactly("s1.0", "s2.0", "t2.0");
    assertThat(grammar.forest("a").withWeights(doubled).evaluate(Semirings.viterbi())).isEqualTo(2);
    assertThat(grammar.forest("a").evaluate(Semirings.viterbi())).isEqualTo(0.5);
    assertThatThrownBy(() -> doubled.with(alternative -> Double.NaN))
        .hasMessage("the weight of alternative 1 of s must be a finite number, but is NaN");
    assertThatThrownBy(() -> Grammar.bundled("json").forest("1").withWeights(doubled))
        .hasMessageContaining("another grammar");
    assertThatThrownBy(() -> grammar.forest("a").withWeights(doubled.with(any -> -1)).best(1))
        .hasMessageContaining("the weight -1.0 is negative");
  }

  @Test
  void aCycleHasExpectedCountsAndSamplesButNoProbability() {
    Forest forest = Grammar.compile("top : s 'b' ; s : s [0.75] #again | 'a' ;").forest("ab");
    Marginals marginals = forest.marginals();
    // The number of turns is geometric, with the mean 0.75 / (1 - 0.75).
    assertThat(marginals.expectedCounts().values().stream().mapToDouble(c -> c).sorted().toArray())
        .containsExactly(new double[] {1, 1, 3}, CLOSE);
    assertThat(marginals.probability("top", 0, 2)).isCloseTo(1, CLOSE);
    assertThatThrownBy(() -> marginals.probability("s", 0, 1)).hasMessageContaining("on a cycle");
    assertThatThrownBy(() -> marginals.probability("tap", 0, 1)).hasMessageContaining("'top'");
    Random random = new Random(1);
    double turns =
        IntStream.range(0, 3000)
            .map(i -> forest.sampleByWeight(random).size() - 4)
            .average()
            .orElseThrow();
    assertThat(turns).isCloseTo(3, within(0.25));
    assertThatThrownBy(() -> Grammar.compile("s : s | 'a' ;").forest("a").marginals())
        .hasMessageContaining("infinite");
  }

  @Test
  void samplesFollowTheWeights() {
    Forest forest = Grammar.bundled("english").forest("I saw the man with the telescope");
    String best = forest.best(1).get(0).toString();
    Random random = new Random(1);
    long hits =
        IntStream.range(0, 3000)
            .filter(i -> forest.sampleByWeight(random).toString().equals(best))
            .count();
    assertThat(hits).isBetween(1900L, 2100L); // It has two thirds of the weight.
  }

  @Test
  void aDenseInputNeedsMemoryForItsSpansOnly() {
    int length = 150;
    Options options = Options.defaults().limit(Limit.PARSE_MEMORY, 4_000_000);
    Forest forest =
        Grammar.compile("s : s s [1e-5] | 'a' [1e-7] ;", options).forest("a".repeat(length));
    double one = (length - 1) * Math.log(1e-5) + length * Math.log(1e-7);
    double catalan =
        IntStream.range(2, length).mapToDouble(k -> Math.log((length - 1.0 + k) / k)).sum();
    assertThat(forest.evaluate(Semirings.logInside())).isCloseTo(one + catalan, within(1e-6));
    assertThat(forest.best(100)).map(Tree::toString).doesNotHaveDuplicates().hasSize(100);
    assertThat(forest.marginals().probability("s", 0, length)).isCloseTo(1, CLOSE);
    assertThatThrownBy(forest::ambiguities).isInstanceOf(LimitException.class);
  }

  @Test
  void weightsFarApartDoNotUnderflowInATableOfSpans() {
    Grammar grammar =
        Grammar.compile("s : t 'x' | u 'y' ; t : t t | 'a' ; u : u u | 'a' [1e-90] ;");
    Forest forest = ForestForms.spans(grammar.forest("aaaaay"));
    assertThat(forest.evaluate(Semirings.logInside()))
        .isCloseTo(Math.log(14) + 5 * Math.log(1e-90), CLOSE);
  }

  private static Input tagged(String text, List<Map<String, Double>> types) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      tokens.add(Token.ofAny(types.get(at % types.size()), text.substring(at, at + 1), at));
    }
    return Input.of(text).withTokens(tokens);
  }

  @Test
  void aTaggersTokensAreReadAsTheGrammarAllows() {
    Grammar grammar = Grammar.compile("s : (N V | V D)+ ; N : 'n' ; V : 'v' ; D : 'd' ;");
    Map<String, Double> either = Map.of("N", 0.25, "V", 0.75);
    Input input = tagged("xy", List.of(either, Map.of("V", 0.5, "D", 0.5)));
    assertThat(dump(grammar.parse(input))).isEqualTo("s0(N@0 V@1)");
    assertThat(dump(grammar.forest(input).best(3))).containsExactly("s0(V@0 D@1)", "s0(N@0 V@1)");
    assertThat(grammar.forest(input).evaluate(Semirings.kBest(3))).containsExactly(0.375, 0.125);
    assertThat(grammar.forest(tagged("x".repeat(20_000), List.of(either))).count())
        .hasToString("1");

    assertThatThrownBy(() -> grammar.parse(tagged("xy", List.of(either, Map.of("N", 1.0)))))
        .isInstanceOf(ParseException.class)
        .hasMessageStartingWith("input:1:2: error: unexpected \"y\" as N; expected D or V");
    assertThatThrownBy(() -> grammar.forest(tagged("x", List.of(Map.of("M", 1.0)))))
        .hasMessageContaining("a type that the grammar lacks");
    assertThatThrownBy(() -> grammar.recover(input)).hasMessageContaining("recover cannot read");
    assertThatThrownBy(() -> Token.ofAny(Map.of(), "x", 0))
        .hasMessageContaining("one type at least");
  }
}

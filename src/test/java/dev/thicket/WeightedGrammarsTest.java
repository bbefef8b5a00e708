package dev.thicket;

import static dev.thicket.ForestForms.dump;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.assertj.core.data.Offset;

/**
 * Random grammars under random weights. Small forests are held to sums over their listed trees, and
 * every engine and the tables of spans are held to the packed forest.
 */
@PropertyDefaults(tries = 25)
@StatisticsReport(onFailureOnly = true)
class WeightedGrammarsTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final int MAX_LENGTH = 6;
  private static final int MAX_TREES = 60;
  private static final int SOME = 6;

  /** Few values, so that trees tie; and low ones, so that most cycles converge. */
  private static final double[] WEIGHTS = {0, 0.05, 0.1, 0.1, 0.1, 0.2, 0.2, 0.25, 0.25, 0.3};

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  private static double weight(Alternative alternative) {
    return WEIGHTS[new Random(alternative.hashCode() * 7919L).nextInt(WEIGHTS.length)];
  }

  private static Forest weighted(Grammar grammar, Forest forest) {
    return forest.withWeights(Weights.of(grammar).with(WeightedGrammarsTest::weight));
  }

  private static List<String> sentences(SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    return RandomInputs.of(sample, MAX_LENGTH).stream()
        .filter(reference::accepts)
        .limit(6)
        .toList();
  }

  private static Stream<Tree> nodes(Tree tree) {
    return tree.isToken()
        ? Stream.of()
        : Stream.concat(
            tree.children().stream().flatMap(WeightedGrammarsTest::nodes), Stream.of(tree));
  }

  private static double product(Tree tree) {
    return nodes(tree).mapToDouble(node -> weight(node.alternative())).reduce(1, (a, b) -> a * b);
  }

  @Property(seed = "1", tries = 70)
  void valuesAreSumsOverTheListedTrees(@ForAll("grammars") SampleGrammar sample) {
    Grammar grammar = Grammar.compile(sample.toString());
    for (String input : sentences(sample)) {
      Forest forest = grammar.forest(input);
      List<Tree> trees = ForestForms.packed(forest).trees().limit(MAX_TREES + 1).toList();
      if (trees.size() <= MAX_TREES) {
        for (Forest form : List.of(forest, ForestForms.spans(forest))) {
          assertValues(weighted(grammar, form), trees);
          assertMarginals(weighted(grammar, form), trees, input.length());
          assertThat(form.evaluate(new Spans()))
              .isEqualTo(trees.stream().map(Spans::of).sorted().toList());
        }
        Statistics.collect(trees.size() > 1);
      }
    }
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 10));
  }

  private static void assertValues(Forest forest, List<Tree> trees) {
    List<Double> products =
        trees.stream()
            .map(WeightedGrammarsTest::product)
            .sorted(Comparator.reverseOrder())
            .toList();
    double cheapest =
        trees.stream()
            .mapToDouble(tree -> nodes(tree).mapToDouble(node -> weight(node.alternative())).sum())
            .min()
            .orElseThrow();
    assertSameLog(Math.exp(forest.evaluate(Semirings.logInside())), sum(products));
    assertSameLog(forest.evaluate(Semirings.viterbi()), products.get(0));
    assertThat(forest.evaluate(Semirings.tropical())).isCloseTo(cheapest, CLOSE);
    List<Double> lists = forest.evaluate(Semirings.kBest(SOME));
    List<Tree> best = forest.best(MAX_TREES + 1);
    assertThat(lists).hasSize(Math.min(SOME, trees.size()));
    assertThat(dump(best)).containsExactlyInAnyOrderElementsOf(dump(trees));
    for (int i = 0; i < trees.size(); i++) {
      assertSameLog(product(best.get(i)), products.get(i));
      assertSameLog(i < SOME ? lists.get(i) : products.get(i), products.get(i));
    }
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum();
  }

  private static void assertSameLog(double actual, double expected) {
    assertThat(Math.log(actual)).isCloseTo(Math.log(expected), CLOSE);
  }

  private static void assertMarginals(Forest forest, List<Tree> trees, int length) {
    double total = sum(trees.stream().map(WeightedGrammarsTest::product).toList());
    if (total == 0) {
      assertThat(outcome(forest::marginals)).asString().contains("each has a weight of 0");
      return;
    }
    Map<Alternative, Double> counts = new HashMap<>();
    Map<String, Double> spans = new HashMap<>();
    for (Tree tree : trees.stream().filter(tree -> product(tree) > 0).toList()) {
      double share = product(tree) / total;
      nodes(tree).forEach(node -> counts.merge(node.alternative(), share, Double::sum));
      nodes(tree)
          .map(node -> node.name() + node.start() + "-" + node.end())
          .distinct()
          .forEach(span -> spans.merge(span, share, Double::sum));
    }
    Marginals marginals = forest.marginals();
    assertSameCounts(marginals.expectedCounts(), counts);
    for (String rule : counts.keySet().stream().map(Alternative::rule).toList()) {
      for (int end = 1; end <= length; end++) {
        for (int start = 0; start < end; start++) {
          assertThat(marginals.probability(rule, start, end))
              .isCloseTo(spans.getOrDefault(rule + start + "-" + end, 0.0), CLOSE);
        }
      }
    }
  }

  private static void assertSameCounts(
      Map<Alternative, Double> actual, Map<Alternative, Double> expected) {
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach((key, count) -> assertThat(actual.get(key)).isCloseTo(count, within(1e-7)));
  }

  /** The second rule collapses, the third is inlined, and calls and tokens have fields. */
  private static String displayed(SampleGrammar sample) {
    return sample
        .toString()
        .replaceAll("\\bt :", "?t :")
        .replaceAll("\\bu\\b", "_u")
        .replaceAll("(?<=[ (])(t|_u|'b')(?! :)", "f=$1")
        .replaceAll("(?<=[ (])(s|'c')(?! :)", "g=$1");
  }

  @Property(seed = "2")
  void everyEngineAndTableAgreesWithThePackedForest(@ForAll("grammars") SampleGrammar sample) {
    Configurations grammars = new Configurations(displayed(sample));
    Grammar first = grammars.first();
    for (String input : sentences(sample)) {
      Forest packed = weighted(first, ForestForms.packed(first.forest(input)));
      List<Object> exact = exactAnswers(packed);
      assertAgrees(weighted(first, ForestForms.spans(first.forest(input))), packed, exact);
      grammars.check(input, g -> assertAgrees(weighted(g, g.forest(input)), packed, exact));
      Statistics.collect(packed.count().isInfinite());
    }
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 2));
  }

  private static List<Object> exactAnswers(Forest forest) {
    boolean isSmall =
        !forest.count().isInfinite() && forest.count().toBigInteger().bitLength() <= SOME;
    return List.of(
        forest.count(),
        isSmall ? forest.evaluate(new PostOrders()) : List.of(),
        dump(forest.trees().limit(SOME).toList()),
        outcome(() -> dump(forest.best(SOME))),
        outcome(() -> dump(forest.sample(new Random(1)))),
        outcome(() -> dump(forest.sampleByWeight(new Random(1)))),
        forest.ambiguities().stream().map(Ambiguity::toString).toList());
  }

  private static void assertAgrees(Forest forest, Forest packed, List<Object> exact) {
    assertThat(exactAnswers(forest)).isEqualTo(exact);
    assertThat(forest.evaluate(Semirings.tropical()))
        .isCloseTo(packed.evaluate(Semirings.tropical()), CLOSE);
    assertSameLog(forest.evaluate(Semirings.viterbi()), packed.evaluate(Semirings.viterbi()));
    double logInside = packed.evaluate(Semirings.logInside());
    assertThat(forest.evaluate(Semirings.logInside())).isCloseTo(logInside, CLOSE);
    if (Double.isFinite(logInside)) {
      assertSameCounts(forest.marginals().expectedCounts(), packed.marginals().expectedCounts());
    }
  }

  /** A token of two types has the trees of both, so the input has those of all its spellings. */
  @Property(seed = "3")
  void tokensOfSeveralTypesHaveTheTreesOfEverySpelling(@ForAll("grammars") SampleGrammar sample) {
    Grammar grammar = Grammar.compile("top : s | 'a' 'b' 'c' 'd' ; " + sample);
    for (String text : RandomInputs.of(sample, 4).stream().limit(6).toList()) {
      List<Token> tokens = new ArrayList<>();
      Map<String, Double> spellings = Map.of("", 1.0);
      for (int at = 0; at < text.length(); at++) {
        Map<String, Double> letters =
            text.charAt(at) == 'c' ? Map.of("c", 0.5) : Map.of("a", 0.25, "b", 0.5);
        Map<String, Double> types = new HashMap<>();
        Map<String, Double> longer = new HashMap<>();
        letters.forEach((letter, weight) -> types.put("'" + letter + "'", weight));
        spellings.forEach(
            (word, p) -> letters.forEach((next, q) -> longer.put(word + next, p * q)));
        tokens.add(Token.ofAny(types, text.substring(at, at + 1), at));
        spellings = longer;
      }
      assertHasTheTreesOf(spellings, grammar, Input.of(text).withTokens(tokens));
    }
  }

  private static void assertHasTheTreesOf(
      Map<String, Double> spellings, Grammar grammar, Input tagged) {
    List<String> accepted = spellings.keySet().stream().filter(grammar::recognizes).toList();
    assertThat(grammar.recognizes(tagged)).isEqualTo(!accepted.isEmpty());
    if (accepted.isEmpty()) {
      return;
    }
    Count count = Semirings.counting().zero();
    double total = 0;
    double best = 0;
    for (String spelling : accepted) {
      Forest plain = weighted(grammar, grammar.forest(spelling));
      count = count.plus(plain.count());
      total += spellings.get(spelling) * Math.exp(plain.evaluate(Semirings.logInside()));
      best = Math.max(best, spellings.get(spelling) * plain.evaluate(Semirings.viterbi()));
    }
    Forest forest = weighted(grammar, grammar.forest(tagged));
    assertThat(forest.count()).isEqualTo(count);
    assertSameLog(Math.exp(forest.evaluate(Semirings.logInside())), total);
    assertSameLog(forest.evaluate(Semirings.viterbi()), best);
    assertAgrees(weighted(grammar, ForestForms.spans(forest)), forest, exactAnswers(forest));
  }

  private static Object outcome(Supplier<Object> question) {
    try {
      return question.get();
    } catch (ArithmeticException refused) {
      return refused.getMessage();
    }
  }

  /** The alternatives of every tree in post-order, each with its span. */
  private static final class Spans implements Semiring<List<String>> {
    private final PostOrders lists = new PostOrders();

    static String of(Tree tree) {
      return nodes(tree)
          .map(node -> show(node.alternative(), node.start(), node.end()))
          .collect(Collectors.joining());
    }

    private static String show(Alternative alternative, int start, int end) {
      return alternative.rule() + alternative.index() + "@" + start + "-" + end + " ";
    }

    @Override
    public List<String> zero() {
      return lists.zero();
    }

    @Override
    public List<String> one() {
      return lists.one();
    }

    @Override
    public List<String> plus(List<String> a, List<String> b) {
      return lists.plus(a, b);
    }

    @Override
    public List<String> times(List<String> a, List<String> b) {
      return lists.times(a, b);
    }

    @Override
    public List<String> alternativeAt(Alternative alternative, int start, int end) {
      return List.of(show(alternative, start, end));
    }
  }
}

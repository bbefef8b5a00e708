package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.ReferenceTree;
import dev.thicket.oracle.SampleGrammar;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * Every configuration against the reference parser. All the inputs of a grammar go through one
 * compiled copy, so later ones meet what earlier ones left in the memo.
 */
@PropertyDefaults(tries = 120)
@StatisticsReport(onFailureOnly = true)
class RandomGrammarsTest {
  private static final int MAX_LENGTH = 7;

  /** Forests up to this size are compared whole. */
  private static final int MAX_TREES = 200;

  /** How many trees of a larger forest are looked at. */
  private static final int SOME_TREES = 12;

  /** The least number of inputs on which each property must run each configuration. */
  private static final int LEAST_CASES = 40;

  private Configurations.Tally tally;

  private Configurations configurations(SampleGrammar sample) {
    if (tally == null) {
      tally = new Configurations.Tally();
    }
    return new Configurations(sample.toString()).countedIn(tally);
  }

  @AfterProperty
  void everyEngineHasRun() {
    if (tally != null) {
      tally.requireOnEach(LEAST_CASES);
    }
  }

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(seed = "1")
  void verdictsAndErrors(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Configurations grammars = configurations(sample);
    for (String input : RandomInputs.of(sample, 2 * MAX_LENGTH)) {
      boolean accepted = reference.accepts(input);
      grammars.check(input, grammar -> assertThat(grammar.recognizes(input)).isEqualTo(accepted));
      if (!accepted) {
        ReferenceParser.Rejection rejection = reference.rejection(input);
        grammars.check(input, grammar -> assertRejects(() -> grammar.parse(input), rejection));
        grammars.check(input, grammar -> assertRejects(() -> grammar.forest(input), rejection));
      }
      Statistics.collect(accepted);
    }
    requireCoverage(true, false);
  }

  private static void assertRejects(Runnable parse, ReferenceParser.Rejection rejection) {
    assertThatThrownBy(parse::run)
        .isInstanceOfSatisfying(
            ParseException.class,
            error -> {
              assertThat(error.found().start()).isEqualTo(rejection.offset());
              assertThat(error.expected()).containsExactlyElementsOf(rejection.expected());
            });
  }

  @Property(seed = "2")
  void counts(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Configurations grammars = configurations(sample);
    for (String input : sentences(sample, reference, 2 * MAX_LENGTH)) {
      Count count = reference.count(input).map(Count::of).orElse(Count.INFINITE);
      grammars.check(input, g -> assertThat(g.forest(input).count()).isEqualTo(count));
      Statistics.collect(
          count.isInfinite() ? "infinite" : count.toString().equals("1") ? "one" : "several");
    }
    requireCoverage("one", "several", "infinite");
  }

  /** Only these have vertices large enough for their terms to be left unwritten. */
  @Property(seed = "6", tries = 60)
  void countsOfLongerInputs(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Grammar plain =
        Grammar.compile(
            sample.toString(), Options.defaults().engine(Engine.RELATIONAL).memoLimit(0));
    for (String input : sentences(sample, reference, MAX_LENGTH)) {
      String longer = input.repeat(4 * MAX_LENGTH / Math.max(1, input.length()));
      if (reference.accepts(longer)) {
        Count count = reference.count(longer).map(Count::of).orElse(Count.INFINITE);
        assertThat(plain.forest(longer).count()).as(longer).isEqualTo(count);
        Statistics.collect(!count.isInfinite() && count.toString().length() > 3);
      }
    }
    requireCoverage(true, false);
  }

  @Property(seed = "3")
  void treesAndTheirValues(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Configurations grammars = configurations(sample);
    for (String input : sentences(sample, reference, MAX_LENGTH)) {
      boolean small =
          reference
              .count(input)
              .filter(n -> n.compareTo(BigInteger.valueOf(MAX_TREES)) <= 0)
              .isPresent();
      if (small) {
        List<ReferenceTree> trees = reference.trees(input);
        grammars.check(input, grammar -> assertHasExactly(grammar.forest(input), trees));
      } else {
        grammars.check(input, grammar -> assertHasMany(grammar.forest(input), reference, input));
      }
      Statistics.collect(small);
    }
    requireCoverage(true, false);
  }

  private static void assertHasExactly(Forest forest, List<ReferenceTree> trees) {
    List<ReferenceTree> found = ReferenceTrees.first(MAX_TREES + 1, forest);
    assertThat(found.stream().map(ReferenceTree::toString).sorted().toList())
        .isEqualTo(trees.stream().map(ReferenceTree::toString).sorted().toList());
    int middle = trees.size() / 2;
    assertThat(ReferenceTrees.of(forest.tree(BigInteger.valueOf(middle))))
        .isEqualTo(found.get(middle));
    assertThatThrownBy(() -> forest.tree(BigInteger.valueOf(trees.size())))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(forest.evaluate(new PostOrders()))
        .isEqualTo(trees.stream().map(ReferenceTree::postOrder).sorted().toList());
  }

  private static void assertHasMany(Forest forest, ReferenceParser reference, String input) {
    assertThat(ReferenceTrees.first(SOME_TREES, forest))
        .hasSize(SOME_TREES)
        .doesNotHaveDuplicates()
        .allMatch(tree -> tree.symbol().equals("s") && tree.text().equals(input))
        .allMatch(reference::isWellFormed);
  }

  @Property(seed = "4")
  void preferredTrees(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Configurations grammars = configurations(sample);
    for (String input : sentences(sample, reference, MAX_LENGTH)) {
      Optional<ReferenceTree> preferred = reference.preferred(input);
      // Where a cycle leaves no tree first, any will do, but it must be the same everywhere.
      ReferenceTree expected =
          preferred.orElseGet(() -> ReferenceTrees.of(grammars.first().parse(input)));
      assertThat(reference.isWellFormed(expected)).isTrue();
      assertThat(expected.text()).isEqualTo(input);
      grammars.check(
          input,
          grammar -> {
            assertThat(ReferenceTrees.of(grammar.parse(input))).isEqualTo(expected);
            assertThat(ReferenceTrees.first(1, grammar.forest(input))).containsExactly(expected);
          });
      Statistics.collect(preferred.isPresent());
    }
    requireCoverage(true, false);
  }

  @Property(seed = "5")
  void theOrderOfTreesIsTheSameEverywhere(@ForAll("grammars") SampleGrammar sample) {
    Configurations grammars = configurations(sample);
    for (String input : sentences(sample, new ReferenceParser(sample), MAX_LENGTH)) {
      List<ReferenceTree> trees = ReferenceTrees.first(SOME_TREES, grammars.first().forest(input));
      grammars.check(
          input,
          g -> assertThat(ReferenceTrees.first(SOME_TREES, g.forest(input))).isEqualTo(trees));
    }
  }

  private static List<String> sentences(SampleGrammar sample, ReferenceParser parser, int length) {
    return RandomInputs.of(sample, length).stream().filter(parser::accepts).toList();
  }

  /** Fails the property if it met hardly any inputs of one of these kinds. */
  private static void requireCoverage(Object... kinds) {
    Statistics.coverage(
        coverage ->
            Stream.of(kinds).forEach(kind -> coverage.check(kind).percentage(share -> share > 5)));
  }
}

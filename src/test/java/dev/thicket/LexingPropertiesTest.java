package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceLexer;
import dev.thicket.oracle.ReferenceLexer.Cut;
import dev.thicket.oracle.ReferenceLexer.Match;
import dev.thicket.oracle.ReferenceLexer.Outcome;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.ReferenceTree;
import dev.thicket.oracle.SampleGrammar;
import dev.thicket.oracle.SampleTokens;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** Both kinds of lexing, in every configuration, against the reference lexer and parser. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class LexingPropertiesTest {
  private static final int MAX_TOKENS = 4;
  private static final int MAX_LENGTH = 6;

  /** Forests up to this size are compared whole. */
  private static final int MAX_TREES = 40;

  private static final int LEAST_CASES = 5;

  private final Configurations.Tally tally = new Configurations.Tally();
  private int rejected;
  private int withSeveralCuts;

  /** Lists the trees, each as its tokens and alternatives in post-order. */
  private static final class Listing implements Semiring<List<String>> {
    @Override
    public List<String> zero() {
      return List.of();
    }

    @Override
    public List<String> one() {
      return List.of("");
    }

    @Override
    public List<String> plus(List<String> a, List<String> b) {
      return Stream.concat(a.stream(), b.stream()).toList();
    }

    @Override
    public List<String> times(List<String> a, List<String> b) {
      return a.stream().flatMap(left -> b.stream().map(right -> left + right)).toList();
    }

    @Override
    public List<String> token(Token token) {
      return List.of(leaf(token.type(), token.start(), token.end()));
    }

    @Override
    public List<String> alternative(Alternative alternative) {
      return List.of(alternative.rule() + alternative.index() + " ");
    }
  }

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Provide
  Arbitrary<SampleTokens> tokens() {
    return SampleTokens.any();
  }

  @AfterProperty
  void everyKindOfCaseHasRun() {
    tally.requireOnEach(LEAST_CASES);
    assertThat(rejected).isGreaterThan(LEAST_CASES);
    assertThat(withSeveralCuts).isPositive();
  }

  @Property(seed = "1")
  void contextual(@ForAll("grammars") SampleGrammar rules, @ForAll("tokens") SampleTokens tokens) {
    compare("contextual", rules, tokens, ReferenceLexer::contextual);
  }

  @Property(seed = "2", tries = 10)
  void exhaustive(@ForAll("grammars") SampleGrammar rules, @ForAll("tokens") SampleTokens tokens) {
    compare("exhaustive", rules, tokens, ReferenceLexer::exhaustive);
  }

  private void compare(
      String kind,
      SampleGrammar rules,
      SampleTokens tokens,
      BiFunction<ReferenceLexer, String, Outcome> lexing) {
    String source = tokens.with(rules) + " %lexing " + kind + " ;";
    Configurations grammars = new Configurations(source).countedIn(tally);
    ReferenceParser parser = new ReferenceParser(rules);
    ReferenceLexer lexer = new ReferenceLexer(tokens, parser);
    Random random = new Random(source.hashCode());
    for (String types : RandomInputs.of(rules, MAX_TOKENS)) {
      String spelled = tokens.spell(types, random);
      String text = spelled.substring(0, Math.min(MAX_LENGTH, spelled.length()));
      Outcome outcome = lexing.apply(lexer, text);
      if (outcome.sentences().isEmpty()) {
        rejected++;
        grammars.check(text, grammar -> assertRejects(grammar, text, outcome));
      } else {
        withSeveralCuts += outcome.sentences().size() > 1 ? 1 : 0;
        assertAccepts(grammars, text, outcome.sentences(), parser);
      }
    }
  }

  private static void assertRejects(Grammar grammar, String text, Outcome outcome) {
    assertThat(grammar.recognizes(text)).isFalse();
    assertThatThrownBy(() -> grammar.parse(text))
        .isInstanceOfSatisfying(
            ParseException.class,
            error -> {
              assertThat(error.found().start()).isEqualTo(outcome.offset());
              assertThat(error.expected()).containsExactlyElementsOf(outcome.expected());
            });
  }

  private static void assertAccepts(
      Configurations grammars, String text, List<Cut> cuts, ReferenceParser parser) {
    Optional<BigInteger> count =
        cuts.stream()
            .map(cut -> parser.count(cut.types()))
            .reduce((a, b) -> a.flatMap(first -> b.map(first::add)))
            .orElseThrow();
    boolean isSmall =
        count.filter(n -> n.compareTo(BigInteger.valueOf(MAX_TREES)) <= 0).isPresent();
    List<String> all = new ArrayList<>();
    for (Cut cut : isSmall ? cuts : List.<Cut>of()) {
      parser.trees(cut.types()).forEach(tree -> all.add(postOrder(tree, cut.tokens().iterator())));
    }
    // Several cuts make a lattice, whose forest is packed alike in every configuration.
    boolean isCutByEngine = cuts.size() == 1 || grammars.first().compiled().lexer().isContextual();
    Tree preferred = grammars.first().parse(text);
    assertIsPreferred(preferred, cuts, parser, count.isPresent());
    grammars.check(
        text,
        grammar -> {
          assertThat(grammar.recognizes(text)).isTrue();
          Forest forest = grammar.forest(text);
          assertThat(forest.count().toString())
              .isEqualTo(count.map(BigInteger::toString).orElse("infinite"));
          assertThat(postOrder(grammar.parse(text))).isEqualTo(postOrder(preferred));
          assertThat(postOrder(forest.tree(BigInteger.ZERO))).isEqualTo(postOrder(preferred));
          assertThat(forest.ambiguities().isEmpty()).isEqualTo(all.size() == 1);
          if (isSmall && (isCutByEngine || grammar == grammars.first())) {
            assertHasExactly(forest, all);
          }
        });
  }

  /** The tree has the preferred cut, and is the preferred one for its own tokens. */
  private static void assertIsPreferred(
      Tree tree, List<Cut> cuts, ReferenceParser parser, boolean isFinite) {
    String rank = cuts.stream().map(Cut::rank).max(Comparator.naturalOrder()).orElseThrow();
    String leaves =
        Leaves.of(tree).stream().map(LexingPropertiesTest::postOrder).collect(joining());
    List<Cut> own =
        cuts.stream()
            .filter(cut -> cut.rank().equals(rank))
            .filter(
                cut ->
                    cut.tokens().stream()
                        .map(LexingPropertiesTest::leaf)
                        .collect(joining())
                        .equals(leaves))
            .toList();
    assertThat(own).as("the cut of %s among %s", postOrder(tree), cuts).hasSize(1);
    if (isFinite) {
      ReferenceTree first = parser.preferred(own.get(0).types()).orElseThrow();
      assertThat(postOrder(tree)).isEqualTo(postOrder(first, own.get(0).tokens().iterator()));
    }
  }

  private static void assertHasExactly(Forest forest, List<String> all) {
    List<String> sorted = all.stream().sorted().toList();
    assertThat(sorted(forest.trees())).isEqualTo(sorted);
    assertThat(sorted(forest.best(MAX_TREES).stream())).isEqualTo(sorted);
    assertThat(forest.evaluate(new Listing()).stream().sorted().toList()).isEqualTo(sorted);
    assertThat(all).contains(postOrder(forest.sampleByWeight(new Random(1))));
    for (Ambiguity ambiguity : forest.ambiguities()) {
      assertThat(ambiguity.readings().trees().toList()).hasSizeGreaterThan(1);
    }
  }

  private static List<String> sorted(Stream<Tree> trees) {
    return trees.map(LexingPropertiesTest::postOrder).sorted().toList();
  }

  private static String postOrder(Tree tree) {
    return tree.isToken()
        ? leaf(tree.name(), tree.start(), tree.end())
        : tree.children().stream().map(LexingPropertiesTest::postOrder).collect(joining())
            + (tree.name() + tree.alternative().index() + " ");
  }

  private static String postOrder(ReferenceTree tree, Iterator<Match> tokens) {
    if (tree.isToken()) {
      return leaf(tokens.next());
    }
    StringBuilder text = new StringBuilder();
    tree.children().forEach(child -> text.append(postOrder(child, tokens)));
    return text + tree.symbol() + tree.alternative() + " ";
  }

  private static String leaf(Match match) {
    return leaf(SampleTokens.name(match.token()), match.start(), match.end());
  }

  private static String leaf(String type, int start, int end) {
    return type + "@" + start + "-" + end + " ";
  }
}

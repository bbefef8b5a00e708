package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.descent.Descent;
import dev.thicket.internal.engine.relational.descent.WayTable;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.recognizer.Recognizer;
import dev.thicket.internal.engine.relational.recognizer.RecognizerPass;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.TreeBuilder;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.ReferenceTree;
import dev.thicket.oracle.SampleGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cut to the preferred tree may give up, but may not be wrong. */
class DescentTest {
  /** Far too little for the forests of these inputs. */
  private static final Options FRUGAL = Options.defaults().limit(Limit.PARSE_WORK, 1_000_000);

  private static final String LISTS =
      """
      file : batch* ; batch : statement+ ;
      statement : name=ID '=' value ';'? | value ';'? ;
      value : ID | '(' value ')' '!' | '(' value ')' ;
      ID : /[a-z]/ ;
      """;

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  private static Optional<ReferenceTree> descend(Grammar grammar, String text) {
    Input input = Input.of(text);
    Tokens tokens = grammar.tokens(input);
    Network network = grammar.compiled().strategy().network();
    Recognizer recognizer = new Recognizer(new Closures(network), new MemoBudget(1 << 20));
    Descent descent =
        new Descent(new WayTable(network), () -> new RecognizerPass(recognizer), tokens);
    TreeBuilder out =
        TreeBuilder.of(grammar.compiled().shapes(), input.source, tokens, tokens.count);
    return Optional.ofNullable(descent.preferred(out))
        .map(found -> ReferenceTrees.of(Tree.root(found)));
  }

  @Property(seed = "1", tries = 200)
  @StatisticsReport(onFailureOnly = true)
  void whatItFindsIsThePreferredTree(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Grammar grammar =
        Grammar.compile(
            sample.toString(), Options.defaults().engine(Engine.RELATIONAL).memoLimit(0));
    for (String input : RandomInputs.of(sample, 10)) {
      if (reference.accepts(input)) {
        Optional<ReferenceTree> found = descend(grammar, input);
        Optional<ReferenceTree> preferred = reference.preferred(input);
        // On a cycle no tree is the first, and the packed forest decides.
        Supplier<ReferenceTree> packed = () -> ReferenceTrees.of(grammar.parse(input));
        found.ifPresent(tree -> assertThat(tree).as(input).isEqualTo(preferred.orElseGet(packed)));
        preferred.ifPresent(tree -> Statistics.collect(found.isPresent()));
      }
    }
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 90));
  }

  /** The {@code s} that begins a {@code t} need not end where the {@code s} around that does. */
  @Test
  void onlyALastOperandSharesTheEndsOfItsCaller() {
    String text = "s : 'b'* t | u t | ; t : 'd' 'a' 'd' | s 'd' s ; u : | 'a' u ;";
    String input = "bdaddaaabbbabbdaddaadaddabbbbbadaddddddadd";
    Grammar packing =
        Grammar.compile(text, Options.defaults().engine(Engine.RELATIONAL).memoLimit(0));
    assertThat(descend(packing, input)).contains(ReferenceTrees.of(packing.parse(input)));
  }

  @Test
  void onlyAGrammarWhoseDescentsAreOftenStuckGetsARecognizer() {
    Grammar grammar = Grammar.compile("s : a* 'x' | a* 'y' | a* 'z' ; a : 'a' ;");
    Input input = Input.of("a".repeat(2_500) + "z");
    Tokens tokens = grammar.tokens(input);
    Network network = grammar.compiled().strategy().network();
    Recognizer recognizer = new Recognizer(new Closures(network), new MemoBudget(1 << 20));
    WayTable ways = new WayTable(network);
    List<Boolean> hasAsked = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      Descent descent = new Descent(ways, () -> new RecognizerPass(recognizer), tokens);
      TreeBuilder out =
          TreeBuilder.of(grammar.compiled().shapes(), input.source, tokens, tokens.count);
      assertThat(descent.preferred(out)).isNotNull();
      hasAsked.add(descent.knowsSentence());
    }
    assertThat(hasAsked).startsWith(false).endsWith(true).isSorted();
  }

  @Test
  void aListOfListsTakesLinearWork() {
    String statement = "a=" + "(".repeat(30) + "b" + ")".repeat(30) + "c;";
    Tree file = Grammar.compile(LISTS, FRUGAL).parse(statement.repeat(100) + "d".repeat(20_000));
    assertThat(file.children()).hasSize(1);
    assertThat(file.children().get(0).children()).hasSize(20_200);
    assertThat(file.children().get(0).children().get(0).child("name").text()).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "e=", ")e", "?"})
  void denseInputHasTheOutcomeOfTheGeneralAlgorithm(String end) {
    String input = "a=(b)!c(d);".repeat(20) + "e".repeat(150) + end;
    assertThat(outcome(Options.defaults(), input))
        .isEqualTo(outcome(Options.defaults().memoLimit(0), input));
  }

  private static String outcome(Options options, String input) {
    try {
      return Grammar.compile(LISTS, options.engine(Engine.RELATIONAL)).parse(input).toString();
    } catch (ParseException e) {
      return e.getMessage();
    }
  }

  @Test
  void theFirstOfAstronomicallyManyTreesNeedsNoForest() {
    Grammar grammar = Grammar.compile("s : s s | 'a' ;", FRUGAL);
    int count = 50_000;
    String leaf = "(s \"a\")";
    assertThat(grammar.parse("a".repeat(count)))
        .hasToString("(s ".repeat(count - 1) + leaf + (" " + leaf + ")").repeat(count - 1));
    assertThatThrownBy(() -> grammar.forest("a".repeat(count)).count())
        .isInstanceOf(LimitException.class);
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The trees and errors of an ABNF grammar, in each feature that gives or takes them. */
class AbnfTreesTest {
  private static final Options KEPT = Options.defaults().keep("pair", "key", "value");
  private static final Grammar GRAMMAR = nested(KEPT);

  public record Pairs(List<Pair> pair) {}

  public record Pair(String key, int value) {}

  private static Grammar nested(Options options) {
    try {
      return Grammar.compileResource(AbnfTreesTest.class, "nested.abnf", options);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static Grammar abnf(String text) {
    return Grammar.compile(Input.of("g.abnf", text));
  }

  private static long handovers(Grammar grammar) {
    return grammar.analysis().figures().get("characterHandovers");
  }

  @Test
  void adjacentCharactersAreOneLeafAndRulesOfOneCharacterHaveNoNode() {
    Tree tree = nested(Options.defaults()).parse("a_b =\"😀\"");
    assertThat(tree)
        .hasToString(
            "(pairs (pair (key \"a_b\") (gap \" \") \"=\" (gap) (value (word \"\\\"😀\\\"\"))))");
    Tree leaf = tree.nodeAt(6).orElseThrow();
    assertThat(List.of(leaf.name(), leaf.start(), leaf.end())).containsExactly("<text>", 5, 9);
    assertThatThrownBy(() -> leaf.is("letter")).hasMessageContaining("never has a node");
    assertThat(nested(Options.defaults().keep("LETTER")).parse("ab=1"))
        .hasToString("(pairs (letter \"a\") (letter \"b\") \"=1\")");
  }

  @Test
  void everyWayToATreeGivesTheSame() throws Exception {
    String input = "a = [1 , [\"x\"]]\nb=2";
    String expected =
        "(pairs (pair (key \"a\") \" = \" (value \"[\" (value \"1\") \" , \" (value \"[\" (value"
            + " \"\\\"x\\\"\") \"]\") \"]\")) \"\\n\" (pair (key \"b\") \"=\" (value \"2\")))";
    assertThat(
            List.of(
                GRAMMAR.parse(input),
                GRAMMAR.forest(input).tree(BigInteger.ZERO),
                GRAMMAR.forest(input).best(1).get(0),
                GRAMMAR.recover(input).tree(),
                GRAMMAR.begin().feed(input.substring(0, 7)).feed(input.substring(7)).finish(),
                GRAMMAR.open(input.replace("1", "[")).edit(5, 6, "1").tree(),
                Streams.copy(GRAMMAR).parse(input)))
        .allSatisfy(tree -> assertThat(tree).hasToString(expected));
  }

  @Test
  void ambiguityIsCountedWhateverIsKept() {
    Forest forest = abnf("s = \"x\" a a \"y\"\na = *\"b\"").forest("xbby");
    assertThat(forest.trees().map(Tree::toString))
        .containsExactlyInAnyOrder(
            "(s \"x\" (a \"bb\") (a) \"y\")",
            "(s \"x\" (a \"b\") (a \"b\") \"y\")",
            "(s \"x\" (a) (a \"bb\") \"y\")");
    assertThat(GRAMMAR.forest("a=[1  ]").count()).hasToString("3");
    assertThat(
            GRAMMAR.forest("a=1\nb=[1 ]").ambiguities().get(0).readings().trees().map(Tree::text))
        .containsExactly("[1 ]", "[1 ]");
    assertThatThrownBy(() -> nested(KEPT.rejectAmbiguity(true)).parse("a=[1 ]"))
        .isInstanceOf(AmbiguityException.class);
  }

  @Test
  void errorsNameRulesAndCharactersOnEveryEngine() {
    Configurations all = new Configurations("nested.abnf", AbnfTreesTest::nested);
    Map.of(
            "", "unexpected end of input; expected letter",
            "a=?", "unexpected '?'; expected value or SP",
            "a=[1é", "unexpected 'é'; expected DIGIT, SP, ',' or ']'",
            "a=1x", "unexpected 'x'; expected DIGIT, LF or end of input",
            "a=\"\t", "unexpected '\t'; expected %x20-10FFFF")
        .forEach(
            (input, message) ->
                all.check(
                    input,
                    grammar ->
                        assertThatThrownBy(() -> grammar.parse(input))
                            .isInstanceOfSatisfying(
                                ParseException.class,
                                error ->
                                    assertThat(error.diagnostic().message()).isEqualTo(message))));
  }

  @Test
  void repairsAreLeavesOfTheirOwn() {
    assertThat(GRAMMAR.recover("ab?c=[12").tree())
        .hasToString(
            "(pairs (pair (key \"ab\" (error \"?\") \"c\") \"=\" (value \"[\" (value \"12\") (missing \"']'\"))))");
  }

  @Test
  void aDocumentCompletesAfterErrorsAndLongLeaves() {
    String text = "a?b=[1\n" + "c=\"😀 some words\"\n".repeat(9) + "d=[12";
    List<Completion> offers = GRAMMAR.open(text).complete(text.length());
    assertThat(offers.stream().map(Completion::type).distinct())
        .containsExactlyInAnyOrder("'0'-'9'", "SP", "','", "']'");
    assertThat(offers)
        .filteredOn(offer -> offer.type().equals("']'"))
        .singleElement()
        .satisfies(
            offer -> assertThat(offer.rules()).containsExactly("list", "value", "pair", "pairs"));
  }

  @Test
  void programsReadAndRewriteTheTrees() {
    assertThat(RecordParser.of(GRAMMAR, Pairs.class).parse("ab=12\nc = 3").pair())
        .containsExactly(new Pair("ab", 12), new Pair("c", 3));
    Tree tree = GRAMMAR.parse("ab=12\nAB=3\nab=[4]");
    TreePattern pattern = TreePattern.compile(GRAMMAR, "ab=${N:number}");
    assertThat(pattern.find(tree).map(match -> match.node("N").toString()))
        .containsExactly("(value \"12\")");
    assertThat(Rewriter.of(tree).replaceAll(pattern, "c = \"$N\"").text())
        .isEqualTo("c = \"12\"\nAB=3\nab=[4]");
    assertThatThrownBy(() -> Rewriter.of(tree).replaceAll(pattern, "$N=1").text())
        .hasMessageContaining("would not parse");
  }

  @Test
  void theFastPathTakesDeepAndLongInputsFromManyThreads() throws Exception {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("a=");
    for (int level = 0; level < 2_000; level++) {
      text.append(random.nextBoolean() ? "[" : "[\"😀\", ");
    }
    text.append("[1").append(", 22".repeat(2_000)).append(']');
    for (int level = 0; level < 2_000; level++) {
      text.append(random.nextBoolean() ? "]" : ",3]");
    }
    Grammar fast = nested(Options.defaults());
    List<String> trees = Threads.together(4, () -> describe(fast.parse(text)));
    assertThat(trees)
        .containsOnly(describe(nested(Options.defaults().engine(Engine.RELATIONAL)).parse(text)));
    assertThat(fast.recognizes(text + "]")).isFalse();
    assertThat(handovers(fast)).isZero();
    assertThat(fast.analysis().figures().get("characterStates")).isLessThan(500);
  }

  private static String describe(Tree tree) {
    return tree
        + tree.descendants("items").map(items -> items.alternative().index()).toList().toString();
  }

  @Test
  void anEngineTakesWhatTheFastPathCannot() {
    Grammar leftRecursive = abnf("s = \"x\" / sum\nsum = sum \"+\" DIGIT / DIGIT");
    assertThat(leftRecursive.parse("x")).hasToString("(s \"x\")");
    assertThat(handovers(leftRecursive)).isZero();
    assertThat(leftRecursive.parse("1+2")).hasToString("(s (sum (sum \"1\") \"+2\"))");
    assertThat(handovers(leftRecursive)).isOne();
    Grammar full = nested(KEPT.memoLimit(2_000));
    assertThat(full.parse("a=[[1]]")).hasToString(GRAMMAR.parse("a=[[1]]").toString());
    assertThat(handovers(full)).isOne();
  }

  @Test
  void theFastPathHeedsLimits() {
    String input = "a=1\n".repeat(10_000) + "a=1";
    for (Limit limit : List.of(Limit.INPUT_SIZE, Limit.PARSE_MEMORY)) {
      assertThatThrownBy(() -> nested(KEPT.limit(limit, 40_000)).parse(input))
          .isInstanceOfSatisfying(
              LimitException.class, passed -> assertThat(passed.limit()).isEqualTo(limit));
    }
  }
}

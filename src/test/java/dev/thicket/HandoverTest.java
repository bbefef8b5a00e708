package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When XLR leaves an input to the relational engine, and what its forks may cost. */
class HandoverTest {
  private static final String SIGNS =
      "list : item+ %sep ',' ; item : '-' num | num ; num : '-'? /[0-9]+/ ;";

  /** At each 'a', one fork ends the list too early. */
  private static final String EARLY_END = "s : list 'a' 'b' ; list : 'a'* ;";

  private static final Options XLR = Options.defaults().engine(Engine.XLR);
  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);

  private static long handovers(Grammar grammar) {
    return grammar.analysis().figures().get("handovers");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void forksThatDoNotDieAreHandedOverAtOnce(int negatives) throws Exception {
    Grammar grammar = Grammar.compile(SIGNS);
    String input = "-1,".repeat(negatives) + "7,".repeat(5000) + "7";
    assertThat(grammar.analysis().engine()).isEqualTo(Engine.XLR);
    assertThat(grammar.recognizes(input)).isTrue();
    assertThat(handovers(grammar)).isOne();
    // The forks look for an interrupt at each token that they read.
    assertThat(WatchedThread.checksOf(() -> grammar.parse(input))).isLessThan(500);
    assertThat(grammar.parse(input))
        .hasToString(Grammar.compile(SIGNS, RELATIONAL).parse(input).toString());
  }

  @Test
  void anAmbiguityAtTheEndIsHandedOverWithoutAForest() {
    Grammar grammar =
        Grammar.compile(SIGNS, Options.defaults().limit(Limit.PARSE_MEMORY, 2_000_000));
    assertThat(grammar.parse("7,".repeat(10_000) + "-1").children()).hasSize(20_001);
    assertThat(handovers(grammar)).isOne();
  }

  @Test
  void rareForksThatDieStayOnXlr() {
    Grammar grammar = Grammar.compile("s : ('a' | x 'c' 'd' | y 'c' 'e')* ; x : 'b' ; y : 'b' ;");
    String input = ("a".repeat(40) + "bce").repeat(500);
    assertThat(grammar.parse(input).children()).hasSize(43 * 500);
    assertThat(grammar.recognizes(input)).isTrue();
    assertThatThrownBy(() -> grammar.parse(input + "bcc")).isInstanceOf(ParseException.class);
    assertThat(handovers(grammar)).isZero();
  }

  @Test
  void aForcedXlrPacksAForestInLinearWork() {
    Grammar grammar = Grammar.compile(EARLY_END, XLR.limit(Limit.PARSE_WORK, 1));
    assertThat(grammar.forest("a".repeat(20_000) + "b").best(1).get(0).size()).isEqualTo(20_003);
  }

  @Test
  void aForcedXlrKeepsEveryTreeOfALongInput() {
    String input = "-1,".repeat(3) + "7,".repeat(200) + "-2";
    assertThat(Grammar.compile(SIGNS, XLR).forest(input).trees().map(Tree::toString).toList())
        .hasSize(16)
        .isEqualTo(
            Grammar.compile(SIGNS, RELATIONAL).forest(input).trees().map(Tree::toString).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"7,", "-1,7,"})
  void anInvalidInputBuildsNoForest(String start) {
    Grammar grammar = Grammar.compile(SIGNS, XLR.limit(Limit.PARSE_MEMORY, 100_000));
    String input = start + "7,".repeat(10_000) + ",";
    assertThatThrownBy(() -> grammar.forest(input))
        .isInstanceOfSatisfying(
            ParseException.class, e -> assertThat(e.found().start()).isEqualTo(input.length() - 1));
  }

  @Test
  void lookaheadThatReducesADeepStackIsHandedOverOrLimited() {
    String text = "s : list 'a' 'b' ; list : 'a' list | ;";
    String input = "a".repeat(6000) + "b";
    Grammar auto = Grammar.compile(text, Options.defaults().lookahead(2));
    assertThat(auto.recognizes(input)).isTrue();
    assertThat(handovers(auto)).isOne();
    Options forced = Options.defaults().lookahead(2).engine(Engine.LR).limit(Limit.PARSE_WORK, 1);
    assertThatThrownBy(() -> Grammar.compile(text, forced).recognizes(input))
        .isInstanceOf(LimitException.class);
  }
}

package dev.thicket;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForestTest {
  private final Grammar pairs = Grammar.compile("s : s s | 'a' ;");

  @Test
  void treesOfAHugeForestAreFoundByIndex() {
    Forest forest = pairs.forest("a".repeat(60));
    BigInteger count = forest.count().toBigInteger();
    assertThat(count).hasToString("405944995127576985730643443367112"); // The 59th Catalan number.
    Tree last = forest.tree(count.subtract(BigInteger.ONE));
    assertThat(last).hasToString("(s (s \"a\") ".repeat(59) + "(s \"a\")" + ")".repeat(59));
    assertThatThrownBy(() -> forest.tree(count)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void samplesAreUniform() {
    Forest forest = pairs.forest("aaaaa");
    Random random = new Random(1);
    Map<String, Long> seen =
        Stream.generate(() -> forest.sample(random))
            .limit(7000)
            .collect(groupingBy(Tree::toString, counting()));
    assertThat(seen).hasSize(14);
    assertThat(seen.values()).allMatch(times -> times > 420 && times < 580);
  }

  @Test
  void everyTreeOfAnInfiniteForestHasItsTurn() {
    Forest forest = Grammar.compile("s : t t ; t : t | 'a' ;").forest("aa");
    List<String> trees = forest.trees().limit(200).map(Tree::toString).toList();
    assertThat(trees)
        .doesNotHaveDuplicates()
        .contains("(s (t (t (t \"a\"))) (t \"a\"))", "(s (t \"a\") (t (t (t \"a\"))))");
    assertThatThrownBy(() -> forest.sample(new Random(1))).hasMessageContaining("infinitely many");
  }

  @Test
  void onlyTheSmallestAmbiguitiesAreListed() {
    Grammar grammar = Grammar.compile("s : e+ %sep ';' ; ?e : e '+' e #add | _n ; _n : 'x' ;");
    List<Ambiguity> found = grammar.forest("x+x;x+x+x+x").ambiguities();
    assertThat(found)
        .map(a -> a.rule() + a.start() + "-" + a.end())
        .containsExactly("e4-9", "e6-11");
    assertThat(found.get(0))
        .hasToString(
            """
            input:1:5: warning: 'e' matches this in 2 ways
              x+x;x+x+x+x
                  ^^^^^
              as e #add: (e (e (e (_n "x")) "+" (e (_n "x"))) "+" (e (_n "x")))
              as e #add: (e (e (_n "x")) "+" (e (e (_n "x")) "+" (e (_n "x"))))""");
    assertThat(found.get(1).readings().evaluate(Semirings.counting())).hasToString("2");
    assertThat(grammar.forest("x+x").ambiguities()).isEmpty();
  }

  @Test
  void emptyAndCyclicAmbiguitiesHaveTheirPlaces() {
    Grammar grammar = Grammar.compile("s : 'a' e 'b' e c ; e : | ; c : 'c' | c ;");
    assertThat(grammar.forest("abc").ambiguities())
        .map(a -> a.rule() + a.start() + "-" + a.end() + ":" + a.readings().count())
        .containsExactly("e1-1:2", "e2-2:2", "c2-3:infinite");
  }

  @Test
  void ambiguityIsAnErrorOnRequest() {
    Grammar strict = Grammar.compile("s : s s | 'a' ;", Options.defaults().rejectAmbiguity(true));
    assertThat(strict.parse("aa").size()).isEqualTo(5);
    assertThatThrownBy(() -> strict.parse("aaa"))
        .isInstanceOf(AmbiguityException.class)
        .hasMessageStartingWith(
            "input:1:1: error: 's' matches this in 2 ways\n  aaa\n  ^^^\n  as alternative 1 of s: ");
  }

  @Test
  void aLongListNeedsNoStack() {
    Forest forest = Grammar.compile("s : x s | ; x : 'a' | 'a' ;").forest("a".repeat(50_000));
    assertThat(forest.count().toBigInteger()).isEqualTo(BigInteger.ONE.shiftLeft(50_000));
    assertThat(forest.evaluate(Semirings.bool())).isTrue();
    assertThat(forest.tree(BigInteger.TEN).size()).isEqualTo(150_001);
    assertThat(forest.best(2)).hasSize(2);
    assertThat(forest.ambiguities()).hasSize(50_000);
  }
}

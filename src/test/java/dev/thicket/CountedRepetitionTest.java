package dev.thicket;

import static dev.thicket.Term.literal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CountedRepetitionTest {
  private static String outcome(Grammar grammar, String input) {
    return grammar.recognizes(input)
        ? grammar.forest(input).count() + " " + grammar.parse(input)
        : "error";
  }

  @Test
  void aCountMeansItsCopiesWrittenOut() {
    List<List<String>> pairs =
        List.of(
            List.of("x{0}", ""),
            List.of("x{3}", "x x x"),
            List.of("x{0,2}", "(x x?)?"),
            List.of("x{2,4}", "x x (x x?)?"),
            List.of("x{3,}", "x x x+"),
            List.of("(x?){2,3} x", "x? x? x? x"),
            List.of("(x{2}){1,2}", "x x (x x)?"),
            List.of("x{0,3} %sep 'a'", "(x ('a' x ('a' x)?)?)?"),
            List.of("x{2,} %sep 'a'", "x ('a' x)+"));
    for (List<String> pair : pairs) {
      String rest = " ; x : 'a' | 'a' 'a' ;";
      Grammar counted = Grammar.compile("s : " + pair.get(0) + rest);
      Grammar written = Grammar.compile("s : " + pair.get(1) + rest);
      for (int length = 0; length < 10; length++) {
        String input = "a".repeat(length);
        assertThat(outcome(counted, input)).as(pair + input).isEqualTo(outcome(written, input));
      }
    }
  }

  @Test
  void countsHoldOnEveryEngineAndInTokens() {
    Configurations all = new Configurations("s : N{2,3} %sep '.' ; N : /[0-9]/{1,2} %sep '_' ;");
    for (String input : List.of("1.2", "1_2.3.4")) {
      all.check(input, grammar -> assertThat(grammar.recognizes(input)).isTrue());
    }
    for (String input : List.of("1", "1.2.3.4", "1_2_3.4")) {
      all.check(input, grammar -> assertThat(grammar.recognizes(input)).isFalse());
    }
  }

  @Test
  void aLargeCountCompilesOrMeetsTheLimit() {
    Grammar line = Grammar.compile("s : 'a'{0,998} ;");
    assertThat(line.recognizes("a".repeat(998))).isTrue();
    assertThat(line.recognizes("a".repeat(999))).isFalse();
    assertThatThrownBy(() -> Grammar.compile("s : 'a'{2000000000} ;"))
        .hasMessageContaining("Limit.ALTERNATIVE_STATES");
  }

  @Test
  void theBuilderWritesCounts() {
    Term a = literal("a");
    assertThat(List.of(a.times(2, 4), a.times(3, 3, a), a.atLeast(2), a.optional().atLeast(0, a)))
        .extracting(Term::toString)
        .containsExactly("'a'{2,4}", "'a'{3} %sep 'a'", "'a'{2,}", "('a'?){0,} %sep 'a'");
    assertThatThrownBy(() -> a.times(2, -1)).hasMessage("there is no count from 2 to -1");
    assertThatThrownBy(() -> a.atLeast(-1)).isInstanceOf(IllegalArgumentException.class);
  }
}

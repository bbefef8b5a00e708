package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the reader lets through at its limits, the later stages compile on the default stack. */
class NotationLimitsTest {
  @Test
  void theDeepestRule() {
    Grammar grammar =
        Grammar.compile("s : " + "'a' | 'b' x=(".repeat(200) + "'c'" + ")?".repeat(200) + " ;");
    assertThat(grammar.recognizes("b".repeat(200) + "c")).isTrue();
    assertThat(grammar.recognizes("b".repeat(199) + "c")).isFalse();
  }

  @Test
  void theDeepestPatternInTheDeepestToken() {
    String pattern = "/" + "a|b(".repeat(200) + "c" + ")?".repeat(200) + "/";
    Grammar grammar =
        Grammar.compile(
            "s : T ; T : " + "'a' | 'b' (".repeat(200) + pattern + ")?".repeat(200) + " ;");
    assertThat(grammar.recognizes("b".repeat(400) + "c")).isTrue();
    assertThat(grammar.recognizes("b".repeat(399) + "c")).isFalse();
  }

  @Test
  void aLongChainOfFragments() {
    int length = 5_000;
    GrammarBuilder builder =
        new GrammarBuilder().rule("s", Term.ref("T")).token("T", Term.ref("F0"));
    for (int i = 0; i < length; i++) {
      builder.fragment("F" + i, Term.sequence(Term.literal("a"), Term.ref("F" + (i + 1))));
    }
    Grammar grammar = builder.fragment("F" + length, Term.literal("z")).build();
    assertThat(grammar.recognizes("a".repeat(length) + "z")).isTrue();
    assertThat(grammar.recognizes("a".repeat(length - 1) + "z")).isFalse();
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random grammars against ANTLR's interpreter. */
class AntlrRandomTest {
  private static final int GRAMMARS = Integer.getInteger("thicket.antlrGrammars", 15);
  private static final int INPUTS = 25;

  /** Each letter of the alternatives' second halves is a token, and a capital is an operand. */
  private static final List<List<String>> ALTERNATIVES =
      List.of(
          List.of("e '+' e", "E+E"),
          List.of("e ('*' | '-') e", "E-E"),
          List.of("<assoc=right> e '^' e", "E^E"),
          List.of("e '?' e ':' e", "E?E:E"),
          List.of("e '?' e", "E?E"),
          List.of("e ('<' e)+", "E<E<E"),
          List.of("e e", "EE"),
          List.of("'-' e", "-E"),
          List.of("'~' e", "~E"),
          List.of("'(' 'a' ')' e", "(a)E"),
          List.of("e '!'", "E!"),
          List.of("e '-'", "E-"),
          List.of("e '(' e ')'", "E(E)"),
          List.of("'(' e ')'", "(E)"),
          List.of("'a' '!'", "a!"),
          List.of("'a' ('+' 'a')*", "a+a"));

  @TempDir Path folder;

  private final Random random = new Random(4);

  @Test
  void leftRecursiveRulesGiveAntlrsTrees() {
    for (int i = 0; i < GRAMMARS; i++) {
      List<List<String>> chosen = new ArrayList<>(ALTERNATIVES);
      Collections.shuffle(chosen, random);
      chosen.subList(3 + random.nextInt(5), chosen.size()).clear();
      chosen.add(random.nextInt(chosen.size()), List.of("'a'", "a"));
      String rule = chosen.stream().map(pair -> pair.get(0)).collect(Collectors.joining(" | "));
      List<String> inputs = Stream.generate(() -> sentence(chosen)).limit(INPUTS).toList();
      AntlrFiles files = new AntlrFiles(folder, "grammar G; s : e EOF ; e : " + rule + " ;");
      assertThat(files.compareWithAntlr(inputs)).isEqualTo(inputs);
    }
  }

  @Test
  void recursiveAndNonGreedyTokensAreAntlrs() {
    int accepted = 0;
    for (int i = 0; i < GRAMMARS; i++) {
      String grammar =
          "grammar G; s : (x | y | z)* EOF ; x : X ; y : Y ; z : Z ; X : 'a' %s ; Y : [ab] %s %s ; Z : [abc] ;"
              .formatted(pattern(3), pattern(3), random.nextInt(3) == 0 ? "('c' | EOF)" : "");
      List<String> inputs = Stream.generate(this::letters).limit(INPUTS).toList();
      accepted += new AntlrFiles(folder, grammar).compareWithAntlr(inputs).size();
    }
    assertThat(accepted).isEqualTo(GRAMMARS * INPUTS);
  }

  private String sentence(List<List<String>> alternatives) {
    StringBuilder text = new StringBuilder("E");
    for (int steps = 1 + random.nextInt(5); steps > 0; steps--) {
      int at = text.indexOf("E", random.nextInt(text.length()));
      if (at >= 0) {
        text.replace(at, at + 1, alternatives.get(random.nextInt(alternatives.size())).get(1));
      }
    }
    return text.toString().replace('E', 'a');
  }

  /** It never matches the empty text, so that ANTLR takes it in a loop. */
  private String pattern(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> pick("'a'", "'b'", "'c'", "[bc]", ".");
      case 1 -> pick("'b'", "'c'", "X", "Y");
      case 2 -> "(" + pattern(depth - 1) + " | " + pattern(depth - 1) + ")";
      case 3 -> pattern(depth - 1) + " " + pattern(depth - 1);
      default ->
          "(" + pattern(depth - 1) + ")" + pick("*", "+", "?", "*?", "+?", "??") + " " + pattern(0);
    };
  }

  private String letters() {
    return Stream.generate(() -> pick("a", "b", "c"))
        .limit(1 + random.nextInt(12))
        .collect(Collectors.joining());
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

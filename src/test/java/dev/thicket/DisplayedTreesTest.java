package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleGrammar;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Hidden rules, fields, contextual keywords and marks give the same tree on every engine. */
class DisplayedTreesTest {
  private static final Pattern DEFINITION = Pattern.compile("\\b([s-w]) :");
  private static final Pattern SYMBOL = Pattern.compile("'[a-e]'|\\b[s-w]\\b(?! :)");

  @Provide
  Arbitrary<String> grammars() {
    return Arbitraries.oneOf(
            NearlyLrGrammars.any(),
            RandomGrammars.ebnf().map(SampleGrammar::toString),
            RandomGrammars.attributed().map(SampleGrammar::toString))
        .map(DisplayedTreesTest::decorate);
  }

  private static String decorate(String plain) {
    Random random = new Random(plain.hashCode());
    String text =
        SYMBOL
            .matcher(plain)
            .replaceAll(
                symbol ->
                    (random.nextInt(3) == 0 ? "f" + random.nextInt(2) + "=" : "")
                        + (symbol.group().length() == 1 && random.nextInt(8) == 0 ? "@" : "")
                        + symbol.group());
    text = DEFINITION.matcher(text).replaceAll(rule -> random.nextBoolean() ? "?$0" : "$0");
    text = text.replaceAll("(?<!\\?)\\bu\\b", "_u").replace("?u :", "_u :");
    return random.nextBoolean() ? text : text + " A : 'a' ; %contextual A : 'c' ;";
  }

  @Property(seed = "1", tries = 100)
  void everyEngineShowsTheSame(@ForAll("grammars") String text) {
    Configurations grammars;
    try {
      grammars = new Configurations(text);
    } catch (GrammarException e) {
      assertThat(e.getMessage()).containsAnyOf("descends without end", "would count twice");
      Assume.that(false);
      return;
    }
    for (String input : Models.inputs(Models.of(text), 5)) {
      if (input.length() < 16) {
        String expected = Outcomes.of(grammars.first(), input);
        grammars.check(input, g -> assertThat(Outcomes.of(g, input)).isEqualTo(expected));
      }
    }
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.ReferenceTree;
import dev.thicket.oracle.SampleGrammar;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Attributes against listing every tree and striking out those that break a demand. */
@StatisticsReport(onFailureOnly = true)
class AttributesTest {
  private static final int MAX_LENGTH = 6;
  private static final int MAX_TREES = 200;

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.attributed();
  }

  @Property(tries = 300, seed = "1")
  void exactlyTheTreesThatMeetTheirDemandsRemain(@ForAll("grammars") SampleGrammar sample) {
    Configurations grammars;
    try {
      grammars = new Configurations(sample.toString());
    } catch (GrammarException e) {
      assertThat(e.errors()).allMatch(error -> error.message().endsWith("separate alternatives"));
      return;
    }
    ReferenceParser reference = new ReferenceParser(sample);
    for (String input : RandomInputs.of(sample, MAX_LENGTH)) {
      if (reference.count(input).filter(AttributesTest::isSmall).isPresent()) {
        List<ReferenceTree> all = reference.trees(input);
        List<ReferenceTree> kept = all.stream().filter(reference::meetsDemands).toList();
        grammars.check(input, grammar -> assertKeeps(grammar, input, kept, reference));
        Statistics.collect(kept.isEmpty() ? "none" : kept.size() < all.size() ? "some" : "all");
      } else {
        grammars.check(
            input, g -> assertThat(trees(g, input, 10)).allMatch(reference::meetsDemands));
      }
    }
    Statistics.coverage(coverage -> coverage.check("some").percentage(share -> share > 2));
  }

  private static boolean isSmall(BigInteger count) {
    return count.compareTo(BigInteger.valueOf(MAX_TREES)) <= 0;
  }

  private static void assertKeeps(
      Grammar grammar, String input, List<ReferenceTree> kept, ReferenceParser reference) {
    List<ReferenceTree> found = trees(grammar, input, MAX_TREES + 1);
    assertThat(found).containsExactlyInAnyOrderElementsOf(kept);
    if (!kept.isEmpty()) {
      reference
          .preferred(input)
          .filter(kept::contains)
          .ifPresent(preferred -> assertThat(found).startsWith(preferred));
    }
  }

  private static List<ReferenceTree> trees(Grammar grammar, String input, int limit) {
    return grammar.recognizes(input)
        ? ReferenceTrees.first(limit, grammar.forest(input))
        : List.of();
  }
}

package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Recovery and partial parses on every configuration, against the reference parser. */
@PropertyDefaults(tries = 60)
@StatisticsReport(onFailureOnly = true)
class RecoveryPropertiesTest {
  private static final int MAX_LENGTH = 8;

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(seed = "1")
  void everyInputIsRepairedToASentence(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    List<String> inputs = new ArrayList<>(RandomInputs.of(sample, MAX_LENGTH));
    Assume.that(inputs.stream().anyMatch(reference::accepts));
    inputs.addAll(List.of("?", "a?b", "ccbbaacba", "abc??abc"));
    Configurations grammars = new Configurations(sample.toString());
    for (String input : inputs) {
      Recovery recovery = grammars.first().recover(input);
      List<Tree> leaves = Leaves.of(recovery.tree());
      assertThat(leaves.stream().map(Tree::text).collect(joining())).isEqualTo(input);
      String repaired =
          leaves.stream()
              .filter(leaf -> !leaf.isError())
              .map(leaf -> leaf.name().substring(1, 2))
              .collect(joining());
      assertThat(reference.accepts(repaired)).as("%s from %s", repaired, input).isTrue();
      assertThat(withoutMarks(recovery.tree()))
          .isEqualTo(grammars.first().parse(repaired).toString());
      assertRepairsMatch(recovery, leaves);
      assertErrors(recovery, reference, input);
      grammars.check(
          repaired,
          grammar -> assertThat(summary(grammar.recover(input))).isEqualTo(summary(recovery)));
      Statistics.collect(Math.min(2, recovery.errors().size()));
    }
    Statistics.coverage(
        coverage ->
            List.of(0, 1, 2).forEach(errors -> coverage.check(errors).percentage(p -> p > 3)));
  }

  private static String withoutMarks(Tree tree) {
    return tree.toString()
        .replaceAll(" \\(error \"[^\"]*\"\\)", "")
        .replaceAll("\\(missing \"'(.)'\"\\)", "\"$1\"");
  }

  private static void assertRepairsMatch(Recovery recovery, List<Tree> leaves) {
    List<Recovery.Fault> errors = recovery.errors();
    assertThat(
            errors.stream().flatMap(e -> e.deleted().stream()).map(Token::text).collect(joining()))
        .isEqualTo(leaves.stream().filter(Tree::isError).map(Tree::text).collect(joining()));
    assertThat(errors.stream().flatMap(e -> e.inserted().stream()).toList())
        .isEqualTo(
            leaves.stream()
                .filter(Tree::isMissing)
                .map(leaf -> Token.of(leaf.name(), "", leaf.start()))
                .toList());
  }

  private static void assertErrors(Recovery recovery, ReferenceParser reference, String input) {
    assertThat(recovery.errors().isEmpty()).isEqualTo(reference.accepts(input));
    if (!recovery.errors().isEmpty()) {
      Recovery.Fault first = recovery.errors().get(0);
      ReferenceParser.Rejection rejection = reference.rejection(input);
      assertThat(first.found().start()).isEqualTo(rejection.offset());
      assertThat(first.expected()).containsExactlyElementsOf(rejection.expected());
      if (isOneEditAway(reference, input)) {
        assertThat(recovery.errors()).as(input).hasSize(1);
        assertThat(List.of(first.deleted(), first.inserted())).allMatch(edits -> edits.size() <= 1);
      }
    }
  }

  private static boolean isOneEditAway(ReferenceParser reference, String input) {
    for (int from = 0; from <= input.length(); from++) {
      for (int to = from; to <= Math.min(from + 1, input.length()); to++) {
        for (String token : List.of("", "a", "b", "c")) {
          if (reference.accepts(input.substring(0, from) + token + input.substring(to))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static String summary(Recovery recovery) {
    return recovery.tree() + " " + recovery.errors();
  }

  @Property(seed = "2")
  void aPartialParseOffersWhatTheReferenceDoes(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    Configurations grammars = new Configurations(sample.toString());
    for (String input : RandomInputs.of(sample, MAX_LENGTH)) {
      ReferenceParser.Rejection rejection = reference.rejection(input + "?");
      String prefix = input.substring(0, rejection.offset());
      SortedSet<String> expected = rejection.expected();
      boolean canEnd = expected.remove(ReferenceParser.END);
      grammars.check(
          prefix,
          grammar -> {
            PartialParse byText = grammar.begin().feed(prefix);
            PartialParse byTokens = grammar.begin();
            for (int i = 0; i < prefix.length(); i++) {
              String token = prefix.substring(i, i + 1);
              byTokens = byTokens.feedToken("'" + token + "'", token);
            }
            for (PartialParse parse : List.of(byText, byTokens)) {
              assertThat(parse.expected()).containsExactlyElementsOf(expected);
              assertThat(parse.canEnd()).isEqualTo(canEnd);
              if (canEnd) {
                assertThat(parse.finish()).hasToString(grammar.parse(prefix).toString());
              }
            }
          });
    }
  }
}

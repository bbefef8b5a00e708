package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleGrammar;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  @Property(seed = "2", tries = 100)
  void aCursorMovesAsChildrenAndParentsSay(@ForAll("grammars") String text) {
    String unmarked = text.replace("@", "").replace(" %contextual A : 'c' ;", "");
    Grammar grammar = Grammar.compile(unmarked);
    Random random = new Random(1);
    List<String> inputs = List.copyOf(Models.inputs(Models.of(unmarked), 5));
    Assume.that(inputs.stream().anyMatch(grammar::recognizes));
    for (String input : inputs) {
      Tree at = grammar.recover(input).tree();
      Cursor cursor = at.cursor();
      for (int i = 0; i < 100; i++) {
        int move = random.nextInt(5);
        Optional<Tree> expected =
            switch (move) {
              case 0 -> at.children().stream().findFirst();
              case 1 -> sibling(at);
              case 2 -> at.parent();
              default -> successor(at);
            };
        boolean moved =
            switch (move) {
              case 0 -> cursor.firstChild();
              case 1 -> cursor.nextSibling();
              case 2 -> cursor.parent();
              default -> cursor.next();
            };
        at = expected.orElse(move < 3 ? at : lineage(at).reduce((low, high) -> high).orElseThrow());
        assertThat(moved).isEqualTo(expected.isPresent());
        assertThat(cursor.tree()).isEqualTo(at);
        assertThat(cursor.depth()).isEqualTo(lineage(at).count() - 1);
      }
    }
  }

  private static Stream<Tree> lineage(Tree tree) {
    return Stream.iterate(tree, Objects::nonNull, node -> node.parent().orElse(null));
  }

  private static Optional<Tree> sibling(Tree tree) {
    List<Tree> all = tree.parent().map(Tree::children).orElse(List.of());
    return all.stream().skip(all.indexOf(tree) + 1).findFirst();
  }

  private static Optional<Tree> successor(Tree tree) {
    return Stream.concat(
            tree.children().stream(), lineage(tree).flatMap(node -> sibling(node).stream()))
        .findFirst();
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

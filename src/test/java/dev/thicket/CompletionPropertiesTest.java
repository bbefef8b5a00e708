package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every completion can lead to a sentence, and none that can is missing. */
class CompletionPropertiesTest {
  private static final int CURSORS = 4;

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(seed = "5", tries = 12, shrinking = ShrinkingMode.OFF)
  void theOffersAreWhatTheReferenceExpects(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    if (reference.rejection("?").expected().isEmpty()) {
      return; // It has no sentence, so there is no document.
    }
    Configurations grammars = new Configurations(sample.toString());
    Random random = new Random(sample.toString().hashCode());
    for (String input : RandomInputs.of(sample, 7)) {
      int offset = random.nextInt(reference.rejection(input + "?").offset() + 1);
      SortedSet<String> expected = reference.rejection(input.substring(0, offset) + "?").expected();
      expected.remove(ReferenceParser.END);
      List<Completion> first = grammars.first().open(input).complete(offset);
      assertThat(first)
          .as(sample + " on " + input + " at " + offset)
          .map(Completion::type)
          .containsExactlyElementsOf(expected);
      assertThat(first).allMatch(offer -> offer.start() == offset && offer.end() == offset);
      List<Completion> afterErrors = grammars.first().open(input).complete(input.length());
      // XLR may refuse the sentence that recovery makes, so that is the input to judge it by.
      grammars.check(
          sentenceOf(grammars.first().open(input).tree()),
          grammar -> {
            Document document = grammar.open(input);
            assertThat(document.complete(offset)).isEqualTo(first);
            assertThat(document.complete(input.length())).isEqualTo(afterErrors);
          });
    }
  }

  private static String sentenceOf(Tree recovered) {
    return Leaves.of(recovered).stream()
        .filter(leaf -> !leaf.isError())
        .map(leaf -> leaf.name().replace("'", ""))
        .collect(Collectors.joining());
  }

  /**
   * At a random place within a token, that token is offered (or the split one that it is a piece
   * of). And {@code parse}, which stops at the first token with which no sentence goes on, reads
   * each fixed text in its place.
   */
  @ParameterizedTest
  @CsvSource({
    "calc, calc/example.calc",
    "english, english/telescope.txt",
    "go, go/statements.go",
    "java, java/Shapes.java",
    "json, json/example.json",
    "python, python/statements.py"
  })
  void onBundledGrammars(String name, String file) throws IOException {
    String text = Files.readString(Path.of("corpora", file));
    Grammar grammar = Grammar.bundled(name);
    Document document = grammar.open(text);
    Document relational =
        Grammar.bundled(name, Options.defaults().engine(Engine.RELATIONAL).memoLimit(0)).open(text);
    List<Tree> leaves =
        Leaves.of(document.tree()).stream().filter(leaf -> !leaf.text().isEmpty()).toList();
    Random random = new Random(1);
    for (int i = 0; i < CURSORS; i++) {
      Tree leaf = leaves.get(random.nextInt(leaves.size()));
      int offset = leaf.start() + random.nextInt(leaf.text().length());
      List<Completion> offers = document.complete(offset);
      String place = file + " at " + offset;
      assertThat(offers)
          .as(place)
          .anyMatch(offer -> offer.type().equals(leaf.name()) || offer.start() < leaf.start());
      assertThat(relational.complete(offset)).as(place).isEqualTo(offers);
      for (Completion offer : offers) {
        offer
            .literal()
            .ifPresent(
                literal -> {
                  String typed = text.substring(0, offer.start()) + literal;
                  ParseException error =
                      catchThrowableOfType(ParseException.class, () -> grammar.parse(typed));
                  assertThat(error == null ? typed.length() : error.found().start())
                      .as(place + ": " + offer)
                      .isEqualTo(typed.length());
                });
      }
    }
  }
}

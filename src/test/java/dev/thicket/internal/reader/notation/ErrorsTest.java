package dev.thicket.internal.reader.notation;

import static dev.thicket.internal.reader.notation.Reading.assertErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ErrorsTest {
  private static final String MESSAGE = "==> ";

  /** A case is a paragraph: a grammar with its faults «marked», then a line for each message. */
  @TestFactory
  Stream<DynamicTest> messages() {
    return Stream.of(
            "syntax.txt", "habits.txt", "names.txt", "tokens.txt", "layout.txt", "recovery.txt")
        .flatMap(file -> Arrays.stream(resource(file).split("\n\n", -1)))
        .map(ErrorsTest::check);
  }

  private static DynamicTest check(String paragraph) {
    List<String> parts = List.of(paragraph.strip().split("\n" + MESSAGE, -1));
    String grammar = parts.get(0);
    String[] messages = parts.subList(1, parts.size()).toArray(String[]::new);
    return DynamicTest.dynamicTest(grammar, () -> assertErrors(grammar, messages));
  }

  private static String resource(String name) {
    try (InputStream in = ErrorsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void anErrorShowsItsPlaceWhateverEndsTheLines() {
    for (String end : List.of("\n", "\r", "\r\n")) {
      assertThat(Reading.problems("sum : term ;" + end + "term : '(' smu ')' ;" + end))
          .extracting(Problem::render)
          .containsExactly(
              """
              g:2:12: error: unknown rule 'smu'; did you mean 'sum'?
                term : '(' smu ')' ;
                           ^^^\
              """);
    }
  }

  @Test
  void anEmptyTextHasNoRules() {
    assertErrors(
        "«»", "the grammar has no rules; a rule's name begins in lower case, as in start : 'a' ;");
  }

  @Test
  void anErrorInAPatternIsPlacedInTheGrammar() {
    for (String pattern : List.of("/[a/", "/(a/i", "/a{2,1}/")) {
      assertThat(Reading.problems("s : A ; A : " + pattern + " ;"))
          .singleElement()
          .satisfies(
              problem -> assertThat(problem.span().start()).isBetween(13, 12 + pattern.length()));
    }
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A question about a forest that passes a limit says where. */
class ForestLimitsTest {
  private static final Options SMALL =
      Options.defaults().engine(Engine.RELATIONAL).limit(Limit.PARSE_MEMORY, 1 << 20);

  private static void assertPlaced(Forest forest, List<Consumer<Forest>> questions) {
    for (Consumer<Forest> question : questions) {
      assertThatThrownBy(() -> question.accept(forest))
          .isInstanceOfSatisfying(
              LimitException.class, passed -> assertThat(passed.place()).isPresent());
    }
  }

  @Test
  void aTreeOrACountThatIsTooLarge() {
    StringBuilder text = new StringBuilder("s : 'x' r0 ; r30 : e | f ; e : ; f : ;");
    for (int level = 0; level < 30; level++) {
      text.append(" r" + level + " : r" + (level + 1) + " r" + (level + 1) + " ;");
    }
    assertPlaced(
        Grammar.compile(text.toString(), SMALL).forest("x"),
        List.of(
            Forest::count,
            forest -> forest.best(1),
            forest -> forest.sampleByWeight(new Random(1))));
  }

  @Test
  void tooManyBestTrees() {
    assertPlaced(
        Grammar.compile("s : s s | 'a' ;", SMALL).forest("a".repeat(14)),
        List.of(forest -> forest.best(100_000)));
  }
}

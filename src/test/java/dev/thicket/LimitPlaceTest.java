package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each question meets the limit on work, and says where and why. */
class LimitPlaceTest {
  /** Its ambiguity is in the nesting, so not even a verdict can ignore it. */
  private static final String TANGLED =
      "file : 'x'* tangle ; tangle : 'a' tangle 'a' tangle 'a' | 'a' tangle 'a' | 'a' 'a'? ;"
          + " %skip '\\n' ;";

  private static final String INPUT = "xx\nx\n" + "a".repeat(2000);

  private static Grammar tangled(Engine engine) {
    return Grammar.compile(
        TANGLED, Options.defaults().engine(engine).limit(Limit.PARSE_WORK, 1000));
  }

  static Stream<Named<Consumer<Grammar>>> questions() {
    return Stream.of(
        Named.of("recognizes", grammar -> grammar.recognizes(INPUT)),
        Named.of("error", grammar -> grammar.parse(INPUT + "x")),
        Named.of("recover", grammar -> grammar.recover(INPUT + "x")),
        Named.of("feed", grammar -> grammar.begin().feed("xx\nx\n").feed("a".repeat(2000))),
        Named.of("count", grammar -> grammar.forest(INPUT).count()));
  }

  @ParameterizedTest
  @MethodSource("questions")
  void theLimitOnWorkNamesThePlaceAndTheRule(Consumer<Grammar> question) {
    for (Engine engine : new Engine[] {Engine.AUTO, Engine.RELATIONAL}) {
      assertThatThrownBy(() -> question.accept(tangled(engine)))
          .hasMessageContaining(
              "since rule 'tangle' is highly ambiguous on it; it was given up at line 3, column ")
          .isInstanceOfSatisfying(
              LimitException.class,
              passed -> {
                assertThat(passed.limit()).isEqualTo(Limit.PARSE_WORK);
                assertThat(passed.rule()).contains("tangle");
                assertThat(passed.place().orElseThrow().column()).isBetween(10, 1900);
              });
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LR", "XLR"})
  void theLimitOnMemoryNamesThePlaceButNoRule(Engine engine) {
    Options options = Options.defaults().engine(engine).limit(Limit.PARSE_MEMORY, 1_000_000);
    assertThatThrownBy(
            () -> Grammar.compile("s : t* ; t : 'a' ;", options).parse("a".repeat(50_000)))
        .isInstanceOfSatisfying(
            LimitException.class,
            passed -> {
              assertThat(passed.rule()).isEmpty();
              assertThat(passed.place().orElseThrow().start()).isBetween(20_000, 30_000);
            });
  }

  @Test
  void anInputThatIsTooLongHasNoPlace() {
    Grammar grammar = Grammar.compile("s : 'a'* ;", Options.defaults().limit(Limit.INPUT_SIZE, 2));
    assertThatThrownBy(() -> grammar.begin().feed("aaa"))
        .isInstanceOfSatisfying(
            LimitException.class, passed -> assertThat(passed.place()).isEmpty());
  }

  @Test
  void eachCallOnAPartialParseHasItsOwnBudget() {
    Grammar grammar = Grammar.compile(TANGLED, Options.defaults().limit(Limit.PARSE_WORK, 200_000));
    PartialParse parse = grammar.begin();
    for (int i = 0; i < 30; i++) {
      parse = parse.feed("a");
    }
    for (int i = 0; i < 40; i++) {
      assertThat(parse.feed("a").expected()).containsExactly("'a'");
    }
  }
}

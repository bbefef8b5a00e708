package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each question, on each engine, looks for an interrupt every so many tokens, and stops at once.
 */
class InterruptTest {
  private static final int MOST_TOKENS_BETWEEN_CHECKS = 1 << 16;
  private static final int TOKENS = 2 * MOST_TOKENS_BETWEEN_CHECKS + 100;
  private static final String INPUT = "a".repeat(TOKENS - 3) + "bbc";

  /** The list leaves no nodes, so no array has to grow, which would be a check by the way. */
  private static Grammar compile(Engine engine) {
    String end = engine == Engine.LR ? "x 'b' 'c'" : "x 'b' 'c' | y 'b' 'd'";
    return Grammar.compile(
        "s : 'a'* (" + end + ") ; x : 'b' ; y : 'b' ;", Options.defaults().engine(engine));
  }

  @ParameterizedTest
  @EnumSource(names = {"LR", "XLR", "RELATIONAL"})
  void aQuestionToAGrammar(Engine engine) throws Exception {
    Grammar grammar = compile(engine);
    long lexing = WatchedThread.checksOf(() -> grammar.tokens(Input.of(INPUT)));
    Runnable error =
        () -> {
          try {
            grammar.parse(INPUT + "c");
          } catch (ParseException expected) {
            assertThat(expected.found().start()).isEqualTo(TOKENS);
          }
        };
    assertStops("recognizes", 0, () -> () -> grammar.recognizes(INPUT));
    assertStops("parse", lexing, () -> () -> grammar.parse(INPUT));
    assertStops("error", lexing, () -> error);
    assertStops("recover", lexing, () -> () -> grammar.recover(INPUT + "c"));
    assertStops("forest", lexing, () -> () -> grammar.forest(INPUT));
    assertStops("feed", lexing, () -> () -> grammar.begin().feed(INPUT));
    assertThat(grammar.parse("abbc")).hasToString("(s \"a\" (x \"b\") \"b\" \"c\")");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLR", "RELATIONAL"})
  void aQuestionToAForest(Engine engine) throws Exception {
    Grammar grammar =
        Grammar.compile(
            "s : (x | y) 'a'* 'b' 'b' 'c' ; x : 'a' ; y : 'a' ;",
            Options.defaults().engine(engine));
    assertStops("first tree", grammar, forest -> forest.tree(BigInteger.ZERO));
    assertStops("second tree", grammar, forest -> forest.tree(BigInteger.ONE));
    assertStops("best", grammar, forest -> forest.best(2));
    assertStops("ambiguities", grammar, Forest::ambiguities);
    assertStops("evaluate", grammar, forest -> forest.evaluate(Semirings.viterbi()));
  }

  private static void assertStops(String name, Grammar grammar, Consumer<Forest> question)
      throws InterruptedException {
    assertStops(
        name,
        0,
        () -> {
          Forest forest = grammar.forest(INPUT);
          return () -> question.accept(forest);
        });
  }

  /** The work must be made anew each time, since a forest remembers its answers. */
  private static void assertStops(String name, long checksBefore, Supplier<Runnable> work)
      throws InterruptedException {
    work.get().run(); // Building tables and filling the memo have checks of their own.
    long second = checksBefore + TOKENS / MOST_TOKENS_BETWEEN_CHECKS;
    assertThat(WatchedThread.stopsAt(second, work.get())).as(name).isTrue();
  }
}

package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The memo changes speed only, whatever its size and however many threads use it. */
class MemoTest {
  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);

  private static long figure(Grammar grammar, String name) {
    return grammar.analysis().figures().get(name);
  }

  private static String results(Grammar grammar, String input) {
    return grammar.forest(input).count() + " " + grammar.parse(input);
  }

  @Test
  void whatWasLearnedAtOneDepthServesAtAnother() {
    Grammar grammar = Grammar.bundled("json", RELATIONAL);
    grammar.parse("[[[[{\"a\": 1}]]]]");
    long misses = figure(grammar, "memoMisses");
    assertThat(grammar.parse("[".repeat(500) + "{\"b\": 2}" + "]".repeat(500)).size())
        .isEqualTo(1508);
    assertThat(figure(grammar, "memoMisses")).isEqualTo(misses).isPositive();
  }

  @Test
  void rightRecursionKeepsTheSameFactor() {
    Grammar grammar = Grammar.compile("s : 'a' s | ;", RELATIONAL);
    assertThat(grammar.recognizes("a".repeat(10_000))).isTrue();
    assertThat(figure(grammar, "memoMisses")).isLessThan(5);
  }

  @Test
  void aParseLeavesTheMemoForADenseStretchAndComesBack() {
    String text = "s : (item ';')* ; item : '(' item ')' | e | 'b' ; e : e e | 'a' ;";
    String input = "b;((" + "a".repeat(70) + "));" + "(b);".repeat(2000) + "aaa;";
    Grammar grammar = Grammar.compile(text, RELATIONAL);
    assertThat(grammar.forest(input).count().isInfinite()).isFalse();
    assertThat(figure(grammar, "memoMisses")).isBetween(70L, 300L);
    assertThat(figure(grammar, "memoBytes")).isLessThan(1 << 20);
    assertThat(results(grammar, input))
        .isEqualTo(results(Grammar.compile(text, RELATIONAL.memoLimit(0)), input));
  }

  @Test
  void longAmbiguousInputsGetTheSameTreeWithAndWithout() {
    String text = "s : 'i' s ('e' s)? | s '+' s | '(' s ')' | s t | 'x' ; t : '!' | n '!' ; n : ;";
    Configurations configurations = new Configurations(text);
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      String input = sentence(random, 5);
      String expected = results(configurations.first(), input);
      configurations.check(
          input, grammar -> assertThat(results(grammar, input)).isEqualTo(expected));
    }
  }

  private static String sentence(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> "x";
      case 1 -> "i" + sentence(random, depth - 1);
      case 2, 3 -> "i" + sentence(random, depth - 1) + "e" + sentence(random, depth - 1);
      case 4 -> sentence(random, depth - 1) + "+" + sentence(random, depth - 1);
      case 5 -> "(" + sentence(random, depth - 1) + ")";
      default -> sentence(random, depth - 1) + "!";
    };
  }

  @Test
  void aDeepStackSurvivesTheMemoBeingEmptied() {
    String input = "[{\"a\": [1, true, {}], \"b\": ".repeat(300) + "null" + "}, \"c\"]".repeat(300);
    Grammar tiny = Grammar.bundled("json", RELATIONAL.memoLimit(2048));
    assertThat(results(tiny, input)).isEqualTo(results(Grammar.bundled("json"), input));
    assertThat(tiny.recognizes(input + "]")).isFalse();
    assertThat(figure(tiny, "memoBytes")).isLessThanOrEqualTo(2048);
  }

  @Test
  void aForestDoesNotKeepADroppedMemo() throws IOException {
    Grammar grammar = Grammar.bundled("java", RELATIONAL.memoLimit(200_000));
    String input = Input.read(Path.of("corpora/java/Shapes.java")).text();
    String small = "class A { int a = b.c(); }";
    String expected = results(grammar, small);
    List<Forest> forests = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      grammar.parse(input);
      forests.add(grammar.forest(small));
    }
    usedAfterCollection(); // What earlier tests left may take two collections.
    long with = usedAfterCollection();
    for (Forest forest : forests) {
      assertThat(forest.count() + " " + forest.tree(BigInteger.ZERO)).isEqualTo(expected);
    }
    forests.clear();
    assertThat(with - usedAfterCollection()).isLessThan(4_000_000);
  }

  private static long usedAfterCollection() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void threadsShareAMemoThatKeepsEvicting() throws IOException {
    String input = Input.read(Path.of("corpora/java/Shapes.java")).text();
    String expected = results(Grammar.bundled("java", RELATIONAL), input);
    long limit = 200_000;
    Grammar shared = Grammar.bundled("java", RELATIONAL.memoLimit(limit));
    Forest early = shared.forest(input);
    Executor ownThread = task -> new Thread(task).start();
    List<CompletableFuture<String>> runs =
        IntStream.range(0, 8)
            .mapToObj(i -> CompletableFuture.supplyAsync(() -> results(shared, input), ownThread))
            .toList();
    assertThat(runs).map(CompletableFuture::join).containsOnly(expected);
    assertThat(figure(shared, "memoBytes")).isLessThanOrEqualTo(limit);
    assertThat(early.count() + " " + early.trees().findFirst().orElseThrow()).isEqualTo(expected);
  }
}

package dev.thicket.bench.speed;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Options;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * How the relational engine's time grows with the input: {@code bin/bench scaling}. It prints the
 * exponent between a size and four times that size, with the memo and without. The sizes are too
 * large for the memo to hold a whole parse of an ambiguous input.
 */
public final class ScalingBenchmark {
  private static final int GROWTH = 4;
  private static final int PASSES = 3;
  private static final long LEAST_NANOS = 1_500_000_000L;

  private record Case(
      String name, int degree, String grammar, int size, IntFunction<String> input) {}

  private static final List<Case> CASES =
      List.of(
          new Case("right recursion", 1, "s : 'a' s | ;", 250_000, "a"::repeat),
          new Case(
              "LR-regular, not LR(k)",
              1,
              "s : p 'x' | q 'y' ; p : p u | ; q : q v | ; u : 'a' ; v : 'a' ;",
              100_000,
              n -> "a".repeat(n) + "y"),
          new Case(
              "LR-regular, no dominators",
              1,
              "s : p 'x' | q 'y' ; p : '(' p ')' | ; q : '(' q ')' | ;",
              100_000,
              n -> "(".repeat(n / 2) + ")".repeat(n / 2) + "y"),
          new Case(
              "palindromes", 2, "s : 'a' s 'a' | 'b' s 'b' | 'a' | 'b' | ;", 1500, "a"::repeat),
          new Case("s : s s s | s s | 'a'", 3, "s : s s s | s s | 'a' ;", 75, "a"::repeat));

  private ScalingBenchmark() {}

  public static void main(String[] arguments) {
    for (Case test : CASES) {
      Options options = Options.defaults().engine(Engine.RELATIONAL);
      Grammar memoized = Grammar.compile(test.grammar(), options);
      Grammar plain = Grammar.compile(test.grammar(), options.memoLimit(0));
      System.out.printf(
          Locale.ROOT,
          "%s: degree %d expected, %d to %d tokens%n",
          test.name(),
          test.degree(),
          test.size(),
          GROWTH * test.size());
      measure("recognize", test, memoized::recognizes);
      measure("recognize, memo off", test, plain::recognizes);
      measure("tree", test, input -> memoized.parse(input).size() > 0);
    }
  }

  private static void measure(String work, Case test, Predicate<String> parse) {
    String shorter = test.input().apply(test.size());
    String longer = test.input().apply(GROWTH * test.size());
    double small = Double.MAX_VALUE;
    double large = Double.MAX_VALUE;
    long began = System.nanoTime();
    for (int pass = 0; pass < PASSES || System.nanoTime() - began < LEAST_NANOS; pass++) {
      small = Math.min(small, milliseconds(parse, shorter));
      large = Math.min(large, milliseconds(parse, longer));
    }
    System.out.printf(
        Locale.ROOT,
        "  %-20s %9.2f ms %9.2f ms  exponent %.2f%n",
        work,
        small,
        large,
        Math.log(large / small) / Math.log(GROWTH));
  }

  private static double milliseconds(Predicate<String> parse, String input) {
    System.gc();
    long began = System.nanoTime();
    if (!parse.test(input)) {
      throw new IllegalStateException("the input was rejected");
    }
    return (System.nanoTime() - began) / 1e6;
  }
}

package dev.thicket.bench.speed;

import dev.thicket.Cursor;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Recovery;
import dev.thicket.Token;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Mutator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Recovers from one-token mutations that make real Java files invalid: {@code bin/bench recovery
 * SOURCES [COUNT [SEED]]}. It prints each mutant that gets several errors, and then the share with
 * one, and the cost in clean parses of the same file.
 *
 * <p>The JVM and the memo are warmed on other mutants. Each measured one is recovered once, so its
 * search meets states that no parse has seen, and that is set against the best of three parses.
 */
public final class RecoveryBenchmark {
  private static final int WARM_UP = 2_000;
  private static final int PARSES = 3;

  private record Case(Input original, Mutator.Mutant mutant) {}

  private RecoveryBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench recovery SOURCES [COUNT [SEED]]");
      System.exit(2);
    }
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000;
    Mutator mutator = new Mutator(arguments.length > 2 ? Long.parseLong(arguments[2]) : 1);
    Grammar grammar = Grammar.bundled("java");
    List<Input> inputs =
        Corpus.read(Path.of(arguments[0]), ".java").inputs().stream()
            .filter(grammar::recognizes)
            .toList();
    for (Case warmUp : cases(grammar, inputs, mutator, WARM_UP)) {
      grammar.parse(warmUp.original());
      grammar.recover(warmUp.mutant().text());
    }
    measure(grammar, cases(grammar, inputs, mutator, count));
  }

  private static List<Case> cases(Grammar grammar, List<Input> inputs, Mutator mutator, int count) {
    List<Case> cases = new ArrayList<>();
    while (cases.size() < count) {
      Input input = mutator.pick(inputs);
      List<Token> tokens =
          grammar.tokenize(input).stream().filter(token -> !isComment(token)).toList();
      if (!tokens.isEmpty()) {
        Mutator.Mutant mutant = mutator.mutate(input.text(), tokens);
        if (!grammar.recognizes(mutant.text())) {
          cases.add(new Case(input, mutant));
        }
      }
    }
    return cases;
  }

  private static boolean isComment(Token token) {
    return token.type().endsWith("COMMENT");
  }

  private static void measure(Grammar grammar, List<Case> cases) {
    double[] ratios = new double[cases.size()];
    int covering = 0;
    int single = 0;
    for (int i = 0; i < ratios.length; i++) {
      Case next = cases.get(i);
      long clean = Long.MAX_VALUE;
      for (int pass = 0; pass < PARSES; pass++) {
        clean = Math.min(clean, nanos(() -> grammar.parse(next.original())));
      }
      String text = next.mutant().text();
      ratios[i] = (double) nanos(() -> grammar.recover(text)) / clean;
      Recovery recovery = grammar.recover(text);
      covering += covers(recovery, grammar.tokenize(text)) ? 1 : 0;
      if (recovery.errors().size() == 1) {
        single++;
      } else {
        System.out.println(
            recovery.errors().size()
                + " errors: "
                + next.original().name()
                + ", "
                + next.mutant().change());
      }
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%d mutants, %d with a tree that covers them, %d with exactly one error%n"
            + "recovery in clean parses: median %.2f, 90th percentile %.1f, 99th %.1f%n",
        ratios.length,
        covering,
        single,
        ratios[ratios.length / 2],
        ratios[ratios.length * 9 / 10],
        ratios[ratios.length * 99 / 100]);
  }

  private static long nanos(Runnable job) {
    long began = System.nanoTime();
    job.run();
    return System.nanoTime() - began;
  }

  /** Whether each token begins within a leaf. */
  private static boolean covers(Recovery recovery, List<Token> tokens) {
    Cursor cursor = recovery.tree().cursor();
    for (Token token : tokens) {
      while (!isComment(token) && (!cursor.isToken() || cursor.end() <= token.start())) {
        if (!cursor.next()) {
          return false;
        }
      }
      if (!isComment(token) && cursor.start() > token.start()) {
        return false;
      }
    }
    return true;
  }
}

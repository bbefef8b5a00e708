package dev.thicket.bench.speed;

import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Options;
import dev.thicket.Tables;
import dev.thicket.bench.support.Bison;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Compares the table constructions: {@code bin/bench tables GRAMMAR...}. With {@code --processes},
 * it times {@code bin/thicket analyze} beside {@code bison} instead, each as a whole process.
 */
public final class TablesBenchmark {
  private static final int RUNS = 5;

  /** A construction is not repeated once it has taken this many milliseconds in all. */
  private static final double ENOUGH = 3_000;

  private TablesBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench tables [--processes] GRAMMAR...");
      System.exit(2);
    }
    for (String argument : arguments) {
      if (argument.startsWith("--")) {
        continue;
      }
      System.out.println(Path.of(argument).getFileName());
      if (List.of(arguments).contains("--processes")) {
        race(Path.of(argument));
      } else {
        for (Tables tables : Tables.values()) {
          System.out.printf("  %-12s%s%n", tables, measure(Path.of(argument), tables));
        }
      }
    }
  }

  /** The best time from text to a compiled grammar. */
  private static String measure(Path file, Tables tables) throws IOException {
    double best = Double.MAX_VALUE;
    Grammar grammar = null;
    double spent = 0;
    for (int run = 0; run < 2 * RUNS && spent < ENOUGH; run++) {
      long start = System.nanoTime();
      try {
        grammar = Grammar.compile(file, Options.defaults().tables(tables));
      } catch (GrammarException e) {
        return e.errors().get(0).message();
      }
      double millis = (System.nanoTime() - start) / 1e6;
      best = Math.min(best, millis);
      spent += millis;
    }
    Map<String, Long> figures = grammar.analysis().figures();
    return String.format(
        Locale.ROOT,
        "%6d states, %4d shift/reduce, %5d reduce/reduce, %5.0f ms",
        figures.get("states"),
        figures.get("shiftReduce"),
        figures.get("reduceReduce"),
        best);
  }

  private static void race(Path file) throws IOException {
    String thicket = Corpus.root().resolve("bin/thicket").toString();
    try (Bison bison = new Bison(file)) {
      for (List<String> pair : List.of(List.of("lalr", "lalr"), List.of("split", "ielr"))) {
        List<String> ours = List.of(thicket, "analyze", file.toString(), "--tables", pair.get(0));
        double[][] seconds = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
          seconds[0][run] = time(bison, ours);
          seconds[1][run] = time(bison, bison.command(pair.get(1)));
        }
        System.out.printf(
            Locale.ROOT,
            "  %-6s%5.2f s, %.2f times the speed of Bison's %s (%.2f s)%n",
            pair.get(0),
            median(seconds[0]),
            median(seconds[1]) / median(seconds[0]),
            pair.get(1),
            median(seconds[1]));
      }
    }
  }

  private static double time(Bison runner, List<String> command) throws IOException {
    long start = System.nanoTime();
    runner.run(command, null);
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}

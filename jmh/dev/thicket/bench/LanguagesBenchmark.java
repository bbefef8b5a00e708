package dev.thicket.bench;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * The Go and Python grammars beside the languages' own parsers, from text in memory to a tree, on
 * one thread each: {@code bin/bench languages [go|python [PATH...]]}. The peer is another process,
 * so this does not use JMH: the two take turns, and each gets the median of its passes.
 */
public final class LanguagesBenchmark {
  private static final int WARM_UP_PASSES = 2;
  private static final int PASSES = 5;

  private LanguagesBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    for (Language language : Language.chosen(arguments)) {
      long began = System.nanoTime();
      Grammar grammar = language.compile(Engine.AUTO);
      System.out.printf(Locale.ROOT, "%s: compiled in %.2f s%n", language, secondsSince(began));
      try (Reference reference = new Reference(language)) {
        compare(grammar, reference, reference.read(language.files(arguments)));
      }
    }
  }

  private static void compare(Grammar grammar, Reference reference, Corpus corpus)
      throws IOException {
    for (Input input : corpus.inputs()) {
      reference.keep(input.text());
    }
    long nodes = 0;
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      nodes = parse(grammar, corpus);
    }
    double[] ours = new double[PASSES];
    double[] theirs = new double[PASSES];
    for (int pass = 0; pass < PASSES; pass++) {
      theirs[pass] = reference.secondsToParse();
      long began = System.nanoTime();
      nodes = parse(grammar, corpus);
      ours[pass] = secondsSince(began);
    }
    System.out.printf(
        Locale.ROOT,
        "  %d files, %.1f MB, %d nodes%n  %s: %.1f MB/s, %.2f times %s (%.1f MB/s)%n",
        corpus.inputs().size(),
        corpus.megabytes(),
        nodes,
        grammar.analysis().engine(),
        corpus.megabytes() / median(ours),
        median(theirs) / median(ours),
        reference.version(),
        corpus.megabytes() / median(theirs));
  }

  private static long parse(Grammar grammar, Corpus corpus) {
    long nodes = 0;
    for (Input input : corpus.inputs()) {
      nodes += grammar.parse(input.text()).size();
    }
    return nodes;
  }

  private static double secondsSince(long began) {
    return (System.nanoTime() - began) / 1e9;
  }

  private static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }
}

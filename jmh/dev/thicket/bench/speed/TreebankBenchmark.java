package dev.thicket.bench.speed;

import dev.thicket.Grammar;
import dev.thicket.Semirings;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Random grammars in Chomsky normal form, beside a plain loop over a table of doubles: {@code
 * JAVA_OPTS=-Xmx1g bin/bench treebank [WORDS...]}. Each argument is the size of a lexicon to try.
 * Thicket starts from the text, and the loop from the words' numbers. Times are the best of some
 * passes over the same sentences, in the CPU time of the thread.
 */
public final class TreebankBenchmark {
  private static final int SENTENCES = 3;
  private static final long NANOS_A_CASE = 500_000_000;

  private final Random random = new Random(1);
  private final int symbols;
  private final int[] parents;
  private final int[] lefts;
  private final int[] rights;
  private final double[] weights;

  /** Each word has one rule, that of the symbol {@code word % symbols}. */
  private final double[] wordWeights;

  private TreebankBenchmark(int symbols, int rules, int words) {
    this.symbols = symbols;
    int[] triples = random.ints(0, symbols * symbols * symbols).distinct().limit(rules).toArray();
    parents = Arrays.stream(triples).map(triple -> triple % symbols).toArray();
    lefts = Arrays.stream(triples).map(triple -> triple / symbols % symbols).toArray();
    rights = Arrays.stream(triples).map(triple -> triple / symbols / symbols).toArray();
    weights = random.doubles(rules, 0.001, 0.05).toArray();
    wordWeights = random.doubles(words, 0.001, 0.05).toArray();
  }

  public static void main(String[] arguments) {
    for (String words : arguments.length > 0 ? arguments : new String[] {"200", "50000"}) {
      new TreebankBenchmark(10, 250, Integer.parseInt(words)).run();
      new TreebankBenchmark(30, 2000, Integer.parseInt(words)).run();
    }
  }

  private String text() {
    StringJoiner[] rules = new StringJoiner[symbols];
    Arrays.setAll(rules, symbol -> new StringJoiner(" | ", "n" + symbol + " : ", " ;\n"));
    for (int rule = 0; rule < weights.length; rule++) {
      rules[parents[rule]].add(
          "n" + lefts[rule] + " n" + rights[rule] + " [" + weights[rule] + "]");
    }
    for (int word = 0; word < wordWeights.length; word++) {
      rules[word % symbols].add("'w" + word + "' [" + wordWeights[word] + "]");
    }
    return Stream.of(rules).map(String::valueOf).collect(Collectors.joining()) + "%skip ' ' ;";
  }

  private void run() {
    String text = text();
    long began = cpuTime();
    Grammar grammar = Grammar.compile(text);
    System.out.printf(
        Locale.ROOT,
        "%d binary rules, %d words: compiled in %.0f ms%n",
        weights.length,
        wordWeights.length,
        (cpuTime() - began) / 1e6);
    for (int length : new int[] {40, 20, 10}) {
      double[] sums = new double[7];
      for (int i = 0; i < SENTENCES; i++) {
        measure(grammar, sentence(length), sums);
      }
      System.out.printf(
          Locale.ROOT,
          "  %d words: loop %.3f ms; logInside %.1f times that, best(1) %.1f, forest alone %.1f,"
              + " recognizes %.1f, parse %.1f;"
              + " a new sentence's first logInside %.1f%n",
          length,
          sums[0] / SENTENCES / 1e6,
          sums[1] / sums[0],
          sums[2] / sums[0],
          sums[3] / sums[0],
          sums[4] / sums[0],
          sums[5] / sums[0],
          sums[6] / sums[0]);
    }
  }

  private int[] sentence(int length) {
    int[] words;
    do {
      words = random.ints(length, 0, wordWeights.length).toArray();
    } while (Double.isInfinite(logInside(words)));
    return words;
  }

  private void measure(Grammar grammar, int[] words, double[] sums) {
    String text = Arrays.stream(words).mapToObj(w -> "w" + w).collect(Collectors.joining(" "));
    List<DoubleSupplier> jobs =
        List.of(
            () -> logInside(words),
            () -> grammar.forest(text).evaluate(Semirings.logInside()),
            () -> grammar.forest(text).best(1).size(),
            () -> grammar.forest(text).hashCode(),
            () -> grammar.recognizes(text) ? 1 : Double.NaN,
            () -> grammar.parse(text).end());
    sums[jobs.size()] += time(jobs.get(1));
    if (Math.abs(jobs.get(0).getAsDouble() - jobs.get(1).getAsDouble()) > 1e-9) {
      throw new IllegalStateException("the values differ on " + text);
    }
    long[] best = new long[jobs.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (long began = cpuTime(); cpuTime() - began < NANOS_A_CASE; ) {
      Arrays.setAll(best, job -> Math.min(best[job], time(jobs.get(job))));
    }
    for (int job = 0; job < best.length; job++) {
      sums[job] += best[job];
    }
  }

  /** The inside algorithm, on plain products and sums. */
  private double logInside(int[] words) {
    double[][][] table = new double[words.length][words.length + 1][];
    for (int end = 1; end <= words.length; end++) {
      table[end - 1][end] = new double[symbols];
      table[end - 1][end][words[end - 1] % symbols] = wordWeights[words[end - 1]];
      for (int start = end - 2; start >= 0; start--) {
        double[] cell = new double[symbols];
        for (int split = start + 1; split < end; split++) {
          double[] left = table[start][split];
          double[] right = table[split][end];
          for (int rule = 0; rule < weights.length; rule++) {
            cell[parents[rule]] += weights[rule] * left[lefts[rule]] * right[rights[rule]];
          }
        }
        table[start][end] = cell;
      }
    }
    return Math.log(table[0][words.length][0]);
  }

  private static long time(DoubleSupplier job) {
    long began = cpuTime();
    if (Double.isNaN(job.getAsDouble())) {
      throw new IllegalStateException("a job gave no number");
    }
    return cpuTime() - began;
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}

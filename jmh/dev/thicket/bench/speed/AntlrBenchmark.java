package dev.thicket.bench.speed;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.GeneratedParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any {@code .g4} grammar beside the parser that ANTLR generates from it, warm, from text in memory
 * to a tree: {@code bin/bench antlr GRAMMAR START INPUTS [SUFFIX [N]]}. The inputs are every Nth
 * file with the suffix in a folder or an archive, less those that either side rejects.
 */
public final class AntlrBenchmark {
  private static final long WARM_UP_NANOS = 2_000_000_000L;
  private static final long TIMED_NANOS = 1_000_000_000L;
  private static final int LEAST_PASSES = 2;

  /** Keeps each tree from being optimized away. */
  static volatile Object sink;

  private AntlrBenchmark() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (arguments.length < 3) {
      System.err.println("Usage: bin/bench antlr GRAMMAR START INPUTS [SUFFIX [N]]");
      System.exit(2);
    }
    List<Input> all =
        Corpus.read(Path.of(arguments[2]), arguments.length > 3 ? arguments[3] : "").inputs();
    int stride = arguments.length > 4 ? Integer.parseInt(arguments[4]) : 1;
    compare(Path.of(arguments[0]), arguments[1], all, stride);
  }

  /** Measures on every so many of the inputs, and prints one line. */
  private static void compare(Path file, String start, List<Input> all, int stride)
      throws IOException, ReflectiveOperationException {
    List<Input> inputs =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList();
    Grammar grammar = Grammar.compile(file, Options.defaults().start(start).assumePredicates(true));
    Path work = Files.createTempDirectory("antlr");
    try {
      GeneratedParser antlr = new GeneratedParser(file, start, work);
      List<Input> accepted =
          inputs.stream()
              .filter(input -> grammar.recognizes(input) && antlr.parse(input.text()).isPresent())
              .toList();
      if (accepted.isEmpty()) {
        throw new IllegalArgumentException("no input is accepted by both parsers");
      }
      double megabytes = new Corpus(accepted).megabytes();
      double plain = megabytes / seconds(accepted, antlr::parse);
      double staged = megabytes / seconds(accepted, antlr::parseInStages);
      double ours = megabytes / seconds(accepted, grammar::parse);
      System.out.printf(
          Locale.ROOT,
          "%-22s %d of %d files, %.2f MB: %s %.1f MB/s, %.1f times ANTLR (%.3f MB/s),"
              + " %.1f times its two stages (%.3f MB/s)%n",
          file.getFileName(),
          accepted.size(),
          inputs.size(),
          megabytes,
          grammar.analysis().engine(),
          ours,
          ours / plain,
          plain,
          ours / staged,
          staged);

    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  /** The median of the passes after a warm-up, and of two the faster. */
  private static double seconds(List<Input> inputs, Function<String, Object> parser) {
    passes(inputs, parser, WARM_UP_NANOS, 1);
    List<Long> times = passes(inputs, parser, TIMED_NANOS, LEAST_PASSES);
    times.sort(null);
    return times.get((times.size() - 1) / 2) / 1e9;
  }

  private static List<Long> passes(
      List<Input> inputs, Function<String, Object> parser, long nanos, int least) {
    List<Long> times = new ArrayList<>();
    long began = System.nanoTime();
    while (times.size() < least || System.nanoTime() - began < nanos) {
      long before = System.nanoTime();
      for (Input input : inputs) {
        sink = parser.apply(input.text());
      }
      times.add(System.nanoTime() - before);
    }
    return times;
  }
}

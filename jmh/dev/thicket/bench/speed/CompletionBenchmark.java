package dev.thicket.bench.speed;

import dev.thicket.Completion;
import dev.thicket.Document;
import dev.thicket.Grammar;
import dev.thicket.PartialParse;
import dev.thicket.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Completes half-typed tokens in a file, and feeds the file to a partial parse in small chunks:
 * {@code bin/bench completion GRAMMAR FILE [CURSORS]}, for a bundled grammar.
 *
 * <p>For each cursor, the second half of a seeded token is replaced by a space. The clock runs for
 * {@code complete} at the cut, which should offer that token, unless it is a contextual keyword
 * that stands for a name. The JVM is warmed on as many other cursors, after the first call is
 * timed. Times are set against one parse of the file.
 */
public final class CompletionBenchmark {
  private static final int CHUNK = 4;
  private static final int PASSES = 5;

  private CompletionBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("Usage: bin/bench completion GRAMMAR FILE [CURSORS]");
      System.exit(2);
    }
    Grammar grammar = Grammar.bundled(arguments[0]);
    String text = Files.readString(Path.of(arguments[1]));
    int count = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 300;
    Document document = grammar.open(text);
    List<Token> tokens =
        grammar.tokenize(text).stream()
            .filter(token -> !token.text().isEmpty() && !token.type().endsWith("COMMENT"))
            .toList();
    Random random = new Random(1);
    double[] times = new double[2 * count];
    for (int i = 0; i < times.length; i++) {
      times[i] = complete(document, tokens.get(random.nextInt(tokens.size())));
    }
    double cold = times[0];
    Arrays.sort(times, count, times.length);
    System.out.printf(
        Locale.ROOT,
        "%d lines; parse %.2f ms%n"
            + "complete: first %.0f ms, median %.2f ms, 99th percentile %.2f ms, worst %.2f ms%n"
            + "feed: at once %.1f ms, in chunks of %d %.1f ms, with expected() after each %.1f ms%n",
        text.lines().count(),
        best(() -> grammar.parse(text), 20 * PASSES),
        cold,
        times[count + count / 2],
        times[count + count * 99 / 100],
        times[times.length - 1],
        best(() -> feed(grammar, text, text.length(), false), PASSES),
        CHUNK,
        best(() -> feed(grammar, text, CHUNK, false), PASSES),
        best(() -> feed(grammar, text, CHUNK, true), 2));
  }

  /** The milliseconds that completion takes when half of a token has been typed. */
  private static double complete(Document whole, Token token) {
    int offset = token.start() + token.text().length() / 2;
    Document typed = whole.edit(offset, token.end(), " ");
    long began = System.nanoTime();
    List<Completion> offers = typed.complete(offset);
    double millis = (System.nanoTime() - began) / 1e6;
    if (offers.stream().noneMatch(offer -> offer.type().equals(token.type()))) {
      System.out.println("not offered at " + whole.position(offset) + ": " + token);
    }
    return millis;
  }

  private static void feed(Grammar grammar, String text, int chunk, boolean asks) {
    PartialParse parse = grammar.begin();
    for (int at = 0; at < text.length(); at += chunk) {
      parse = parse.feed(text.substring(at, Math.min(text.length(), at + chunk)));
      if (asks && parse.expected().isEmpty() && !parse.isViable()) {
        throw new IllegalStateException("a prefix of the file is not viable, at " + at);
      }
    }
    if (!parse.canEnd()) {
      throw new IllegalStateException("the file is no sentence");
    }
  }

  private static double best(Runnable job, int passes) {
    long best = Long.MAX_VALUE;
    for (int pass = 0; pass < passes; pass++) {
      long began = System.nanoTime();
      job.run();
      best = Math.min(best, System.nanoTime() - began);
    }
    return best / 1e6;
  }
}

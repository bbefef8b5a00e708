package dev.thicket.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.bench.conformance.AntlrConformance;
import dev.thicket.bench.support.AntlrCase;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Loading a grammar and parsing its first case, beside ANTLR's tool and interpreter, each in a new
 * JVM with a 1 GB heap: {@code bin/bench antlr-loading GRAMMARS_V4 [PATTERN]}. The pattern picks
 * grammars of the shared cases by their path, by default those of SQL.
 */
public final class AntlrLoadingBenchmark {
  /** Set in the JVM that does the work, to the side that it takes. */
  private static final String SIDE = "thicket.side";

  private AntlrLoadingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench antlr-loading GRAMMARS_V4 [PATTERN]");
      System.exit(2);
    }
    Path top = Path.of(arguments[0]);
    if (System.getProperty(SIDE) != null) {
      System.out.println(work(top, AntlrCase.of(arguments[1]), System.getProperty(SIDE)));
      return;
    }
    for (List<AntlrCase> cases : AntlrCase.read(AntlrConformance.sharedCases()).values()) {
      AntlrCase first = cases.get(0);
      if (first.grammar().matches(arguments.length > 1 ? arguments[1] : "sql/.*")) {
        double ours = fork(top, first, "thicket");
        double theirs = fork(top, first, "antlr");
        System.out.printf(
            Locale.ROOT,
            "%-22s %5.2f s, ANTLR %5.2f s: %.2f times as fast%n",
            first.files(top).get(0).getFileName(),
            ours,
            theirs,
            theirs / ours);
      }
    }
  }

  private static double fork(Path top, AntlrCase first, String side)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-D" + SIDE + "=" + side,
                "-cp",
                System.getProperty("java.class.path"),
                AntlrLoadingBenchmark.class.getName(),
                top.toString(),
                first.line())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String seconds = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(side + " failed on " + first.grammar());
    }
    return Double.parseDouble(seconds);
  }

  private static double work(Path top, AntlrCase first, String side) throws IOException {
    String text = first.text(top);
    long began = System.nanoTime();
    String digest =
        side.equals("antlr")
            ? first.digestBy(new AntlrInterpreter(first.files(top)), text)
            : AntlrCase.digestBy(first.compile(top), text);
    long nanos = System.nanoTime() - began;
    if (!digest.equals(first.digest())) {
      throw new IllegalStateException(side + " makes another tree of " + first.input());
    }
    return nanos / 1e9;
  }
}

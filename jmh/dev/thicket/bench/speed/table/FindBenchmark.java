package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.AstGrep;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code thicket find} beside ast-grep, as whole processes that print each match as JSON:
 * {@code bin/bench find FOLDER ROUNDS PATTERN...}, for a folder of Java sources.
 */
public final class FindBenchmark {
  private FindBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length < 3) {
      System.err.println("The arguments are: FOLDER ROUNDS PATTERN...");
      System.exit(2);
    }
    Path folder = Path.of(arguments[0]);
    int rounds = Integer.parseInt(arguments[1]);
    for (String pattern : List.of(arguments).subList(2, arguments.length)) {
      List<List<String>> commands =
          List.of(thicket(pattern, folder), AstGrep.command("java", pattern, folder));
      double[][] seconds = new double[2][rounds];
      int[] matches = new int[2];
      for (int turn = 0; turn < 2 * rounds; turn++) {
        int side = turn % 2;
        seconds[side][turn / 2] =
            Turns.seconds(() -> matches[side] = AstGrep.output(commands.get(side)).size());
      }
      double ours = median(seconds[0]);
      double theirs = median(seconds[1]);
      System.out.printf(
          Locale.ROOT,
          "%s: Thicket %.2f s (%d matches), ast-grep %.2f s (%d), ratio %.2f%n",
          pattern,
          ours,
          matches[0],
          theirs,
          matches[1],
          theirs / ours);
    }
  }

  /** The command line, with the options that {@code bin/thicket} gives the JVM. */
  private static List<String> thicket(String pattern, Path folder) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        "dev.thicket.cli.Main",
        "find",
        "--glob=**.java",
        "--format=json",
        "--",
        "java",
        pattern,
        folder.toString());
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}

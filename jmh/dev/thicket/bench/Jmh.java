package dev.thicket.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmark methods of a class under one set of conditions, and prints their ratios. */
public final class Jmh {
  /** The median seconds that each method takes, by its name. */
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  private Jmh() {}

  /** Runs each method in a JVM of its own. A quick run has fewer and shorter iterations. */
  public static Jmh run(Class<?> benchmark, Map<String, String> parameters, boolean quick)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgsAppend("-Xms2g", "-XX:+AlwaysPreTouch")
            .warmupIterations(quick ? 3 : 6)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(quick ? 3 : 7)
            .measurementTime(TimeValue.milliseconds(quick ? 500 : 1000))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    Jmh results = new Jmh();
    for (RunResult result : new Runner(options.build()).run()) {
      String name = result.getParams().getBenchmark();
      results.seconds.put(
          name.substring(name.lastIndexOf('.') + 1),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return results;
  }

  /** Whether the arguments of a command ask for a quick run. */
  public static boolean isQuick(String[] arguments) {
    return Arrays.asList(arguments).contains("--quick");
  }

  public double seconds(String method) {
    return seconds.get(method);
  }

  /** Prints a method's speed, and how many times as fast as its peer it is. */
  public void print(String work, String method, String peer, double megabytes) {
    System.out.printf(
        Locale.ROOT,
        "%-34s %7.1f MB/s  %5.2f times %s (%.1f MB/s)%n",
        work,
        megabytes / seconds(method),
        seconds(peer) / seconds(method),
        peer,
        megabytes / seconds(peer));
  }
}

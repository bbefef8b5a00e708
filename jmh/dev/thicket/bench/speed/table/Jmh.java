package dev.thicket.bench.speed.table;

import java.util.LinkedHashMap;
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

/** Runs the benchmark methods of a class under one set of conditions. */
final class Jmh {
  /** The median seconds that each method takes, by its name. */
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  private Jmh() {}

  /** Runs each method in a JVM of its own. */
  static Jmh run(Class<?> benchmark, Effort effort) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .warmupIterations(effort.warmUps)
            .warmupTime(TimeValue.milliseconds(4L * effort.turnMillis))
            .measurementIterations(effort.rounds)
            .measurementTime(TimeValue.milliseconds(2L * effort.turnMillis))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Jmh results = new Jmh();
    for (RunResult result : new Runner(options.build()).run()) {
      String name = result.getParams().getBenchmark();
      results.seconds.put(
          name.substring(name.lastIndexOf('.') + 1),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return results;
  }

  double seconds(String method) {
    return seconds.get(method);
  }
}

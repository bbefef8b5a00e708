package dev.thicket.bench.speed.grammars;

import dev.thicket.Grammar;
import dev.thicket.bench.support.GeneratedParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Whether time is linear in the input: {@code bin/bench growth GRAMMARS_V4 CACHE [PATTERN]}. For
 * each grammar of the shared cases with an example that stays valid when repeated, each {@link
 * Question} is timed on 20 kB and on 200 kB. A line has the milliseconds for the larger input, and
 * how many times those for the smaller they are.
 *
 * <p>A job that grows too fast is timed again for longer, since most such figures are noise. If it
 * still does, ANTLR's generated parser, which is kept in the folder CACHE, gets the same input.
 */
public final class GrowthBenchmark {
  private static final int SCALE = 10;
  private static final double MOST_GROWTH = 12;
  private static final int ROUNDS = 3;
  private static final int ROUNDS_TO_CONFIRM = 8;

  /** A job that takes so many turns' time is not repeated, since noise is small beside it. */
  private static final int TURNS_IN_SLOW_JOB = 50;

  private final Survey survey;
  private final List<String> misses = new ArrayList<>();
  private final Ratios worst = new Ratios();

  /** The least seconds for the small and for the large input. */
  private record Times(double small, double large) {
    static final Times NONE = new Times(Stopwatch.GAVE_UP, Stopwatch.GAVE_UP);

    double growth() {
      return large == Stopwatch.GAVE_UP ? large : large / small;
    }

    @Override
    public String toString() {
      return large == Stopwatch.GAVE_UP
          ? String.format(Locale.ROOT, "%15s", small == large ? "gave up on both" : "gave up")
          : String.format(Locale.ROOT, "%8.2f x%5.1f", large * 1e3, growth());
    }
  }

  private GrowthBenchmark(Survey survey) {
    this.survey = survey;
  }

  public static void main(String[] arguments) throws IOException {
    Survey survey = new Survey(arguments, "growth", List.of("GRAMMARS_V4", "CACHE"), 4);
    GrowthBenchmark run = new GrowthBenchmark(survey);
    System.out.printf(
        "heap of %d MB; recognize, parse, error and recover%n",
        Runtime.getRuntime().maxMemory() >> 20);
    for (CaseGrammar subject : survey.grammars()) {
      run.measure(subject);
    }
    run.worst.report("growth of the worst job", "", growth -> false).forEach(System.out::println);
    System.out.println(run.misses.size() + " jobs grow more than " + MOST_GROWTH + " times");
    run.misses.forEach(System.out::println);
  }

  private void measure(CaseGrammar subject) throws IOException {
    Grammar grammar = subject.compile();
    RepeatedExample example =
        RepeatedExample.find(grammar, subject.examples(), survey.watch).orElse(null);
    if (example == null) {
      return;
    }
    Optional<String> badEnding = example.badEnding(grammar, survey.watch);
    StringBuilder line = new StringBuilder();
    List<String> tooSteep = new ArrayList<>();
    double steepest = 0;
    for (Question question : Question.values()) {
      if (question.needsError() && badEnding.isEmpty()) {
        continue;
      }
      String ending = question.needsError() ? badEnding.get() : "";
      Function<String, Object> job = text -> question.ask(grammar, text);
      Times times = time(job, example, ending, Times.NONE, ROUNDS);
      if (times.growth() > MOST_GROWTH && !isSlow(times)) {
        times = time(job, example, ending, times, ROUNDS_TO_CONFIRM);
      }
      line.append(" |").append(times);
      steepest = Math.max(steepest, times.growth());
      if (times.growth() > MOST_GROWTH) {
        tooSteep.add(String.format("%-9s %s", question.name().toLowerCase(Locale.ROOT), times));
      }
    }
    String title = String.format("%-48s %-10s", subject.name(), grammar.analysis().engine());
    System.out.println(title + line);
    worst.add(subject.name(), steepest);
    if (!tooSteep.isEmpty()) {
      String peer = timeAntlr(subject, example);
      tooSteep.forEach(job -> misses.add("  " + title + " " + job + "  ANTLR " + peer));
    }
  }

  private String timeAntlr(CaseGrammar subject, RepeatedExample example) throws IOException {
    GeneratedParser antlr = subject.generated(survey.folder(1)).orElse(null);
    return antlr == null
        ? "has no parser"
        : time(antlr::parseInStages, example, "", Times.NONE, ROUNDS).toString();
  }

  /** Improves on some times. The small input is timed last too, when the code is warmest. */
  private Times time(
      Function<String, ?> job, RepeatedExample example, String ending, Times known, int rounds) {
    String small = example.text(1) + ending;
    String large = example.text(SCALE) + ending;
    Times best = new Times(Math.min(known.small(), turn(job, small)), known.large());
    for (int round = 0; round < rounds && best.small() != Stopwatch.GAVE_UP; round++) {
      double largeSeconds = Math.min(best.large(), turn(job, large));
      best = new Times(Math.min(best.small(), turn(job, small)), largeSeconds);
      if (isSlow(best)) {
        break;
      }
    }
    return best;
  }

  private double turn(Function<String, ?> job, String text) {
    return survey.watch.mean(() -> job.apply(text), survey.turnMillis);
  }

  private boolean isSlow(Times times) {
    return times.large() * 1e3 > TURNS_IN_SLOW_JOB * survey.turnMillis;
  }
}

package dev.thicket.bench.speed.grammars;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Options;
import dev.thicket.bench.conformance.AntlrConformance;
import dev.thicket.bench.support.AntlrCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Whether {@code AUTO} is ever much slower than a forced engine: {@code bin/bench engine-choice
 * GRAMMARS_V4 [PATTERN]}. It parses every input of the shared cases, valid or not, warm: those of
 * ANTLR's grammars, with a long one where an example can be repeated, and those of the counted
 * grammars. Forced XLR stands for LR too, since it is the same loop where there is no conflict.
 *
 * <p>For each input, the time of {@code AUTO} is set against that of the faster forced engine on
 * that input. A grammar's line has the ratio of the sums, and that of its worst input.
 */
public final class EngineChoiceBenchmark {
  private static final double MOST = 2;
  private static final int ROUNDS = 3;

  /** An input that misses the target is timed so much more, since most such figures are noise. */
  private static final int ROUNDS_TO_CONFIRM = 30;

  /** Passes before the timing, in which {@code AUTO} may change its mind. */
  private static final int WARM_UP_PASSES = 3;

  /** A forced engine that is so many times slower than {@code AUTO} is not timed again. */
  private static final int HOPELESS = 10;

  private static final List<String> COUNTED = List.of("known-faults.tsv", "tree-counts.tsv");

  private final Survey survey;
  private final Ratios sums = new Ratios();
  private final Ratios worstInputs = new Ratios();

  private EngineChoiceBenchmark(Survey survey) {
    this.survey = survey;
  }

  public static void main(String[] arguments) throws IOException {
    Survey survey = new Survey(arguments, "engine-choice", List.of("GRAMMARS_V4"), 0.2);
    EngineChoiceBenchmark run = new EngineChoiceBenchmark(survey);
    for (CaseGrammar subject : survey.grammars()) {
      Grammar auto = subject.compile(Engine.AUTO);
      List<String> inputs = new ArrayList<>();
      for (AntlrCase each : subject.cases()) {
        inputs.add(each.text(subject.top()));
      }
      RepeatedExample.find(auto, subject.examples(), survey.watch)
          .ifPresent(example -> inputs.add(example.text(1)));
      run.measure(subject.name(), auto, subject::compile, inputs);
    }
    for (String file : COUNTED) {
      run.measureCounted(AntlrConformance.sharedCases().resolveSibling(file));
    }
    run.sums
        .report("AUTO over the faster engine, all inputs", "over", ratio -> ratio > MOST)
        .forEach(System.out::println);
    run.worstInputs
        .report("the same, worst input", "over", ratio -> ratio > MOST)
        .forEach(System.out::println);
  }

  /** A grammar is named by the file and its number in it. */
  private void measureCounted(Path file) throws IOException {
    Map<String, List<String>> inputsOfGrammar = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] columns = line.split("\t", -1);
      inputsOfGrammar.computeIfAbsent(columns[0], text -> new ArrayList<>()).add(columns[1]);
    }
    int number = 0;
    for (Map.Entry<String, List<String>> entry : inputsOfGrammar.entrySet()) {
      String name = file.getFileName() + "/" + ++number;
      Function<Engine, Grammar> compiler =
          engine -> Grammar.compile(entry.getKey(), Options.defaults().engine(engine));
      if (survey.includes(name)) {
        measure(name, compiler.apply(Engine.AUTO), compiler, entry.getValue());
      }
    }
  }

  private void measure(
      String name, Grammar auto, Function<Engine, Grammar> compiler, List<String> inputs) {
    List<Grammar> sides = new ArrayList<>(List.of(auto, compiler.apply(Engine.RELATIONAL)));
    try {
      sides.add(compiler.apply(Engine.XLR));
    } catch (GrammarException tooLarge) {
      System.out.println(name + " is too large for LR tables");
    }
    Engine first = auto.analysis().engine();
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      inputs.forEach(input -> survey.watch.once(() -> Question.PARSE.ask(auto, input)));
    }
    double autoSum = 0;
    double bestSum = 0;
    double worst = 0;
    String worstInput = "";
    for (String input : inputs) {
      double[] seconds = time(sides, input, ROUNDS, survey.turnMillis);
      if (seconds[0] > MOST * fasterForced(seconds)) {
        seconds = time(sides, input, ROUNDS_TO_CONFIRM, survey.turnMillis);
      }
      double best = fasterForced(seconds);
      if (best != Stopwatch.GAVE_UP) {
        autoSum += seconds[0];
        bestSum += best;
        if (seconds[0] / best > worst) {
          worst = seconds[0] / best;
          worstInput = describe(input, seconds);
        }
      }
    }
    Engine last = auto.analysis().engine();
    String title = name + " on " + (first == last ? first : first + ", then " + last);
    System.out.printf(
        Locale.ROOT, "%-64s %5.2f, worst %5.2f %s%n", title, autoSum / bestSum, worst, worstInput);
    sums.add(title, autoSum / bestSum);
    worstInputs.add(title, worst);
  }

  private static String describe(String input, double[] seconds) {
    StringBuilder text = new StringBuilder("(" + input.length() + " chars:");
    List<String> engines = List.of("AUTO", "RELATIONAL", "XLR");
    for (int side = 0; side < seconds.length; side++) {
      text.append(String.format(Locale.ROOT, " %s %.1f", engines.get(side), seconds[side] * 1e6));
    }
    return text + " us)";
  }

  private static double fasterForced(double[] seconds) {
    return Arrays.stream(seconds).skip(1).min().orElseThrow();
  }

  /** Each side's least seconds. They take turns, each after a run that refills the caches. */
  private double[] time(List<Grammar> sides, String input, int rounds, double millis) {
    double[] least = new double[sides.size()];
    Arrays.fill(least, Stopwatch.GAVE_UP);
    for (int round = 0; round < rounds; round++) {
      for (int side = 0; side < least.length; side++) {
        Grammar grammar = sides.get(side);
        Supplier<Object> job = () -> Question.PARSE.ask(grammar, input);
        boolean isWorthTiming = round == 0 || least[side] < HOPELESS * least[0];
        if (isWorthTiming && survey.watch.once(job) != Stopwatch.GAVE_UP) {
          least[side] = Math.min(least[side], survey.watch.mean(job, millis));
        }
      }
    }
    return least;
  }
}

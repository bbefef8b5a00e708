package dev.thicket.bench.speed.grammars;

import dev.thicket.Grammar;
import dev.thicket.bench.support.GeneratedParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Every grammar of the shared cases, from text to tree, beside the parser that ANTLR generates,
 * with SLL prediction first: {@code bin/bench antlr-grammars GRAMMARS_V4 CACHE [PATTERN]}.
 * Generated parsers are kept in the folder CACHE.
 *
 * <p>Both sides learn as they parse, so there are two figures. For <i>unseen</i>, they warm up on
 * every other example, and then parse each of the rest once. A grammar with one example has no such
 * figure. For <i>warm</i>, they then take turns on all examples, and each gets its median turn.
 *
 * <p>An example that ANTLR rejects or is too slow on is left out. One that Thicket is too slow on
 * makes the ratio 0.
 */
public final class AntlrGrammarsBenchmark {
  /** So many grammars are measured twice, and their first figures dropped. */
  private static final int REHEARSED = 8;

  private static final int WARM_UP_TURNS = 2;
  private static final int TIMED_TURNS = 3;

  /** No more examples of one half are taken once ANTLR has spent so many turns' time on it. */
  private static final int TURNS_FOR_FIRST_PASS = 25;

  private final Survey survey;
  private final Grammar grammar;
  private final GeneratedParser antlr;

  /** The examples that both sides have parsed so far. */
  private final List<String> seen = new ArrayList<>();

  /** The seconds that each side took for the same work. */
  private record Times(double ours, double antlr) {
    double ratio() {
      return antlr / ours;
    }
  }

  private AntlrGrammarsBenchmark(Survey survey, Grammar grammar, GeneratedParser antlr) {
    this.survey = survey;
    this.antlr = antlr;
    this.grammar = grammar;
  }

  public static void main(String[] arguments) throws IOException {
    Survey survey = new Survey(arguments, "antlr-grammars", List.of("GRAMMARS_V4", "CACHE"), 30);
    List<CaseGrammar> subjects = survey.grammars();
    // The code that all grammars share is compiled by the JVM first, for both sides.
    measureAll(survey, subjects.subList(0, Math.min(subjects.size(), REHEARSED)), line -> {});
    measureAll(survey, subjects, System.out::println);
  }

  private static void measureAll(Survey survey, List<CaseGrammar> subjects, Consumer<String> out)
      throws IOException {
    Ratios warm = new Ratios();
    Ratios unseen = new Ratios();
    for (CaseGrammar subject : subjects) {
      List<String> examples = subject.examples();
      Optional<GeneratedParser> antlr =
          examples.isEmpty() ? Optional.empty() : subject.generated(survey.folder(1));
      if (antlr.isPresent()) {
        var run = new AntlrGrammarsBenchmark(survey, subject.compile(), antlr.get());
        out.accept(run.measure(subject.name(), examples, warm, unseen));
      }
    }
    warm.report("times ANTLR, warm", "slower", ratio -> ratio < 1).forEach(out);
    unseen.report("times ANTLR, unseen", "slower", ratio -> ratio < 1).forEach(out);
  }

  /** Adds the ratios of one grammar, and returns its line. */
  private String measure(String name, List<String> examples, Ratios warm, Ratios unseen) {
    firstPass(examples, 0);
    turns(WARM_UP_TURNS);
    boolean isWarm = !seen.isEmpty();
    Times second = firstPass(examples, 1);
    if (seen.isEmpty()) {
      return name + " has no example that ANTLR's parser finishes and accepts";
    }
    turns(WARM_UP_TURNS);
    Times repeated = turns(TIMED_TURNS);
    double bytes =
        seen.stream().mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length).sum();
    double unseenRatio = isWarm ? second.ratio() : Double.NaN;
    String engine = grammar.analysis().engine().toString();
    warm.add(name + " on " + engine, repeated.ratio());
    unseen.add(name + " on " + engine, unseenRatio);
    return String.format(
        Locale.ROOT,
        "%-52s %-10s %2d of %2d files %7.1f kB %7.2f MB/s  warm %7.2f  unseen %7s",
        name,
        engine,
        seen.size(),
        examples.size(),
        bytes / 1e3,
        bytes / 1e6 / repeated.ours(),
        repeated.ratio(),
        Double.isNaN(unseenRatio) ? "-" : String.format(Locale.ROOT, "%.2f", unseenRatio));
  }

  /** Gives both sides every other example for the first time, beginning at an index. */
  private Times firstPass(List<String> examples, int first) {
    double ourTotal = 0;
    double antlrTotal = 0;
    double spent = 0;
    double allowed = TURNS_FOR_FIRST_PASS * survey.turnMillis / 1e3;
    for (int i = first; i < examples.size() && (spent < allowed || seen.isEmpty()); i += 2) {
      String text = examples.get(i);
      boolean[] accepts = {false};
      double theirs = survey.watch.once(() -> accepts[0] = antlr.parseInStages(text).isPresent());
      spent += theirs;
      if (accepts[0]) {
        antlrTotal += theirs;
        ourTotal += survey.watch.once(() -> grammar.parse(text));
        seen.add(text);
      }
    }
    return new Times(ourTotal, antlrTotal);
  }

  private Times turns(int count) {
    double[] ourTurns = new double[count];
    double[] antlrTurns = new double[count];
    for (int turn = 0; turn < count && !seen.isEmpty(); turn++) {
      antlrTurns[turn] = survey.watch.mean(pass(antlr::parseInStages), survey.turnMillis);
      ourTurns[turn] = survey.watch.mean(pass(grammar::parse), survey.turnMillis);
    }
    Arrays.sort(ourTurns);
    Arrays.sort(antlrTurns);
    boolean antlrFinished = antlrTurns[count / 2] != Stopwatch.GAVE_UP;
    return new Times(ourTurns[count / 2], antlrFinished ? antlrTurns[count / 2] : Double.NaN);
  }

  private Supplier<Object> pass(Function<String, ?> parser) {
    return () -> {
      for (String text : seen) {
        Stopwatch.sink = parser.apply(text);
      }
      return seen;
    };
  }
}

package dev.thicket.bench.speed;

import dev.thicket.Alternative;
import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Semiring;
import dev.thicket.Semirings;
import dev.thicket.Weights;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;

/**
 * The questions about a forest, as shares of the speed of {@code count}: {@code bin/bench semirings
 * [SOURCES [SECONDS]]}. Each starts from the text of Java files. They take turns, and each is given
 * its best pass, in the CPU time of its thread.
 */
public final class SemiringsBenchmark {
  /** A caller's semiring on boxed numbers, with a value for each alternative. */
  private static final class Boxed implements Semiring<Long> {
    @Override
    public Long zero() {
      return 0L;
    }

    @Override
    public Long one() {
      return 1L;
    }

    @Override
    public Long plus(Long a, Long b) {
      return a + b;
    }

    @Override
    public Long times(Long a, Long b) {
      return a * b;
    }

    @Override
    public Long alternative(Alternative alternative) {
      return 2L * alternative.index() + 1;
    }
  }

  private SemiringsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path sources = arguments.length > 0 ? Path.of(arguments[0]) : Corpus.gathered("jdk.zip");
    long nanos = (arguments.length > 1 ? Long.parseLong(arguments[1]) : 30) * 1_000_000_000L;
    Corpus corpus = Corpus.read(sources, ".java").sample(2);
    Grammar grammar = Grammar.bundled("java");
    Map<String, Function<Forest, Object>> questions = questions(grammar);
    Map<String, Long> first = new HashMap<>();
    Map<String, Long> best = new LinkedHashMap<>();
    long began = System.nanoTime();
    do {
      questions.forEach(
          (name, question) -> {
            long time = pass(grammar, corpus, question);
            first.putIfAbsent(name, time);
            best.merge(name, time, Math::min);
          });
    } while (System.nanoTime() - began < nanos);
    best.forEach(
        (name, time) ->
            System.out.printf(
                Locale.ROOT,
                "%-24s %6.1f MB/s %5.2f of count; first pass %5.1f MB/s%n",
                name,
                corpus.megabytes() * 1e9 / time,
                (double) best.get("count") / time,
                corpus.megabytes() * 1e9 / first.get(name)));
  }

  private static Map<String, Function<Forest, Object>> questions(Grammar grammar) {
    Random random = new Random(1);
    Weights weights = Weights.of(grammar).with(alternative -> 0.9 + 0.1 * random.nextDouble());
    Semiring<Long> bound = Semirings.bind(grammar, new Boxed());
    Map<String, Function<Forest, Object>> questions = new LinkedHashMap<>();
    questions.put("count", Forest::count);
    questions.put("counting", forest -> forest.evaluate(Semirings.counting()));
    questions.put("tropical", forest -> forest.evaluate(Semirings.tropical()));
    questions.put("viterbi", forest -> forest.evaluate(Semirings.viterbi()));
    questions.put("logInside", forest -> forest.evaluate(Semirings.logInside()));
    questions.put(
        "logInside, weighted",
        forest -> forest.withWeights(weights).evaluate(Semirings.logInside()));
    questions.put("kBest(3)", forest -> forest.evaluate(Semirings.kBest(3)));
    questions.put("boxed Long, bound", forest -> forest.evaluate(bound));
    questions.put("boxed Long", forest -> forest.evaluate(new Boxed()));
    questions.put("best(1)", forest -> forest.best(1));
    questions.put("best(1), weighted", forest -> forest.withWeights(weights).best(1));
    questions.put("ten trees", forest -> forest.trees().limit(10).toList());
    questions.put("ambiguities", Forest::ambiguities);
    return questions;
  }

  private static long pass(Grammar grammar, Corpus corpus, Function<Forest, Object> question) {
    long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (Input input : corpus.inputs()) {
      Objects.requireNonNull(question.apply(grammar.forest(input)));
    }
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
  }
}

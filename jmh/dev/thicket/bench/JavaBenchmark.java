package dev.thicket.bench;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The relational engine beside javac's parser, from text in memory: {@code bin/bench java [SOURCES]
 * [--quick]}. The sources are a folder or an archive, and Elasticsearch's by default.
 */
@State(Scope.Benchmark)
public class JavaBenchmark {
  @Param("")
  public String sources;

  private List<Input> inputs;
  private Grammar grammar;
  private Javac javac;

  public static void main(String[] arguments) throws IOException, RunnerException {
    boolean named = arguments.length > 0 && !arguments[0].startsWith("--");
    Path sources = named ? Path.of(arguments[0]) : Corpus.gathered("elasticsearch.jar");
    Corpus corpus = Corpus.read(sources, ".java");
    printFirstPass(corpus);
    Jmh results =
        Jmh.run(JavaBenchmark.class, Map.of("sources", sources.toString()), Jmh.isQuick(arguments));
    for (String method : List.of("recognize", "tree", "count")) {
      results.print("Java, relational: " + method, method, "javac", corpus.megabytes());
    }
  }

  /** A warm memo hits always, so the rate that tells something is that of an empty one. */
  private static void printFirstPass(Corpus corpus) {
    Grammar fresh = compile();
    long accepted = corpus.inputs().stream().filter(fresh::recognizes).count();
    Map<String, Long> figures = fresh.analysis().figures();
    System.out.printf(
        Locale.ROOT,
        "JDK %d: %d of %d files accepted, %.1f MB; from an empty memo, %.2f%% hits and %.0f MB%n",
        Runtime.version().feature(),
        accepted,
        corpus.inputs().size(),
        corpus.megabytes(),
        100 - 100.0 * figures.get("memoMisses") / figures.get("phases"),
        figures.get("memoBytes") / 1e6);
  }

  private static Grammar compile() {
    return Grammar.bundled("java", Options.defaults().engine(Engine.RELATIONAL));
  }

  @Setup
  public void load() throws IOException {
    inputs = Corpus.read(Path.of(sources), ".java").inputs();
    grammar = compile();
    javac = new Javac();
  }

  @Benchmark
  public void javac(Blackhole sink) {
    inputs.forEach(input -> sink.consume(javac.parse(input.text())));
  }

  @Benchmark
  public void recognize(Blackhole sink) {
    inputs.forEach(input -> sink.consume(grammar.recognizes(input)));
  }

  @Benchmark
  public void tree(Blackhole sink) {
    inputs.forEach(input -> sink.consume(grammar.parse(input)));
  }

  @Benchmark
  public void count(Blackhole sink) {
    inputs.forEach(input -> sink.consume(grammar.forest(input).count()));
  }
}

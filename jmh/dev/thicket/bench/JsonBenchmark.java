package dev.thicket.bench;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thicket.Grammar;
import dev.thicket.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The LR engine beside Jackson, from text in memory, and on an input so short that setting up is
 * most of the work: {@code bin/bench json [FILE] [--quick]}.
 */
@State(Scope.Benchmark)
public class JsonBenchmark {
  @Param("")
  public String file;

  private final ObjectMapper jackson = new ObjectMapper();
  private final Grammar json = Grammar.bundled("json");
  private final Grammar calc = Grammar.bundled("calc");
  private final String expression = "(12.5 + 3) * -4 ^ 2 / (7 - 1.25) + 100*2";
  private String text;

  public static void main(String[] arguments) throws IOException, RunnerException {
    boolean named = arguments.length > 0 && !arguments[0].startsWith("--");
    Path file = named ? Path.of(arguments[0]) : Corpus.gathered("code.json");
    double megabytes = Files.readString(file).length() / 1e6;
    Jmh results =
        Jmh.run(JsonBenchmark.class, Map.of("file", file.toString()), Jmh.isQuick(arguments));
    results.print("JSON: tree", "tree", "readTree", megabytes);
    results.print("JSON: recognize", "recognize", "tokenLoop", megabytes);
    System.out.printf(
        Locale.ROOT,
        "A 40-character expression: tree in %.0f ns%n",
        results.seconds("small") * 1e9);
  }

  @Setup
  public void load() throws IOException {
    text = Files.readString(Path.of(file));
  }

  @Benchmark
  public JsonNode readTree() throws IOException {
    return jackson.readTree(text);
  }

  @Benchmark
  public int tokenLoop() throws IOException {
    int count = 0;
    try (JsonParser parser = jackson.createParser(text)) {
      while (parser.nextToken() != null) {
        count++;
      }
    }
    return count;
  }

  @Benchmark
  public Tree tree() {
    return json.parse(text);
  }

  @Benchmark
  public boolean recognize() {
    return json.recognizes(text);
  }

  @Benchmark
  public Tree small() {
    return calc.parse(expression);
  }
}

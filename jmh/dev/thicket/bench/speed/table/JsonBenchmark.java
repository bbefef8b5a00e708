package dev.thicket.bench.speed.table;

import com.alibaba.fastjson2.JSON;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.util.List;

/**
 * The LR engine beside Jackson and fastjson2, from text in memory: {@code bin/bench json [FILE]
 * [--quick]}.
 */
public final class JsonBenchmark {
  private JsonBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException {
    Settings settings = Settings.parse(arguments, List.of(), "json [FILE] [--quick]");
    ResultTable.exitIfFailed(ResultTable.measure(List.of(Group.JSON), settings));
  }

  static List<Row> rows(Settings settings) throws Exception {
    Input input = Input.read(settings.pathOr("code.json"));
    String text = input.text();
    Corpus corpus = new Corpus(List.of(input));
    Grammar json = Grammar.bundled("json");
    ObjectMapper jackson = new ObjectMapper();
    Turns turns = new Turns(settings.effort());
    Turns.Side tree = turns.add(corpus, Work.TREE.by(json));
    Turns.Side readTree = turns.add(corpus.megabytes(), () -> jackson.readTree(text));
    Turns.Side fastjson = turns.add(corpus.megabytes(), () -> JSON.parse(text));
    Turns.Side visit = turns.add(corpus, Work.VISIT.by(json));
    Turns.Side peerVisit = turns.add(corpus.megabytes(), () -> visit(jackson.readTree(text)));
    Turns.Side recognize = turns.add(corpus, Work.RECOGNIZE.by(json));
    Turns.Side tokenLoop = turns.add(corpus.megabytes(), () -> countTokens(jackson, text));
    turns.run();
    return List.of(
        Row.speeds("JSON: " + Work.TREE, "Jackson's `readTree`", tree, readTree).atLeast(1.5),
        Row.speeds("JSON: " + Work.TREE, "fastjson2", tree, fastjson).atLeast(1.2),
        Row.speeds("JSON: " + Work.VISIT, "Jackson's `readTree`", visit, peerVisit),
        Row.speeds("JSON: " + Work.RECOGNIZE, "Jackson's token loop", recognize, tokenLoop)
            .atLeast(1));
  }

  private static int countTokens(ObjectMapper jackson, String text) throws IOException {
    int count = 0;
    try (JsonParser parser = jackson.createParser(text)) {
      while (parser.nextToken() != null) {
        count++;
      }
    }
    return count;
  }

  private static long visit(JsonNode node) {
    long sum = node.getNodeType().name().length();
    for (JsonNode child : node) {
      sum += visit(child);
    }
    return sum;
  }
}

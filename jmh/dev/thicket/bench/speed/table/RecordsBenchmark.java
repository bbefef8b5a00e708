package dev.thicket.bench.speed.table;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.RecordParser;
import dev.thicket.bench.support.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * JSON text to records, beside Jackson's {@code readTree}: {@code bin/bench records [FILE]}. Both
 * sides convert every number, and take the quotes and escapes out of every string.
 */
public final class RecordsBenchmark {
  sealed interface Value {}

  record ObjectNode(List<Member> members) implements Value {}

  record Member(String key, Value value) {}

  record Array(List<Value> values) implements Value {}

  record StringToken(String text) implements Value {}

  record NumberToken(double value) implements Value {}

  enum Keyword implements Value {
    TRUE,
    FALSE,
    NULL
  }

  private RecordsBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    String text =
        Input.read(arguments.length > 0 ? Path.of(arguments[0]) : Corpus.gathered("code.json"))
            .text();
    RecordParser<Value> parser =
        RecordParser.builder(Grammar.bundled("json"), Value.class)
            .convert(String.class, node -> unquoted(node.text()))
            .build();
    ObjectMapper jackson = new ObjectMapper();
    Turns turns = new Turns(Effort.QUICK);
    Turns.Side records = turns.add(text.length() / 1e6, () -> parser.parse(text));
    Turns.Side readTree = turns.add(text.length() / 1e6, () -> jackson.readTree(text));
    turns.run();
    System.out.printf(
        Locale.ROOT,
        "records %.1f MB/s, Jackson's readTree %.1f MB/s, ratio %.2f%n",
        records.speed(),
        readTree.speed(),
        records.speed() / readTree.speed());
  }

  private static String unquoted(String token) {
    int end = token.length() - 1;
    if (token.indexOf('\\') < 0) {
      return token.substring(1, end);
    }
    StringBuilder out = new StringBuilder(end);
    for (int at = 1; at < end; at++) {
      char c = token.charAt(at);
      if (c == '\\' && token.charAt(++at) == 'u') {
        c = (char) Integer.parseInt(token, at + 1, at + 5, 16);
        at += 4;
      } else if (c == '\\') {
        c = "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(token.charAt(at)));
      }
      out.append(c);
    }
    return out.toString();
  }
}

package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Cursor;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Counts the syntax nodes of a corpus by rule. The arguments are a grammar file and a glob. */
public final class CountNodes {
  private CountNodes() {}

  public static void main(String[] args) throws IOException {
    Grammar grammar = Grammar.compile(Path.of(args[0]));
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("CountNodes"))) {
      Map<String, Long> counts =
          spark
              .binaryFiles(args[1])
              // The task captures the grammar as it is.
              .flatMapToPair(file -> count(grammar, file._1(), file._2().toArray()))
              .reduceByKey(Long::sum)
              .collectAsMap();
      new TreeMap<>(counts).forEach((rule, count) -> System.out.println(count + "\t" + rule));
    }
  }

  private static Iterator<Tuple2<String, Long>> count(Grammar grammar, String name, byte[] bytes)
      throws IOException {
    Map<String, Long> counts = new HashMap<>();
    try {
      Cursor cursor = grammar.parse(Input.decode(name, bytes, UTF_8)).cursor();
      do {
        counts.merge(cursor.isToken() ? "(tokens)" : cursor.name(), 1L, Long::sum);
      } while (cursor.next());
    } catch (ParseException | CharacterCodingException refused) {
      System.err.println(refused.getMessage());
      counts.put("(refused files)", 1L);
    }
    return counts.entrySet().stream().map(e -> new Tuple2<>(e.getKey(), e.getValue())).iterator();
  }
}

package dev.thicket.bench.speed.table;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Lexing;
import dev.thicket.Options;
import dev.thicket.bench.support.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Contextual and exhaustive lexing beside the longest match: {@code bin/bench lexing [SOURCES]
 * [--quick]}. Valid Java never needs the parser's help. Header lines are the worst case, since
 * every line does; their peer is the same language written with a mode.
 */
public final class LexingBenchmark {
  private static final String HEADERS =
      "headers : (KEY COLON VALUE)* ; KEY : /[A-Za-z-]+/ ; %skip /\\s+/ ;";
  private static final String OVERLAPPING = HEADERS + " COLON : ':' ; VALUE : /\\S.*\\n/ ;";
  private static final String WITH_MODE =
      HEADERS + " COLON : ':' -> push(v) ; %mode v ; VALUE : /\\S.*\\n/ -> pop ; %skip /\\s+/ ;";

  private LexingBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Settings settings = Settings.parse(arguments, List.of(), "lexing [SOURCES] [--quick]");
    ResultTable.printHead(settings.effort());
    ResultTable.print(java(settings));
    ResultTable.print(headers(settings.effort()));
  }

  private static List<Row> java(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Grammar longest = Grammar.bundled("java");
    Grammar contextual = Grammar.bundled("java", Options.defaults().lexing(Lexing.CONTEXTUAL));
    List<Row> rows = new ArrayList<>();
    for (Work work : List.of(Work.RECOGNIZE, Work.TREE)) {
      Turns turns = new Turns(settings.effort());
      Turns.Side ours = turns.add(corpus, work.by(contextual));
      Turns.Side peer = turns.add(corpus, work.by(longest));
      turns.run();
      String title = "Java (" + Row.number(corpus.megabytes()) + " MB), contextual: " + work;
      rows.add(Row.speeds(title, "longest match", ours, peer).atLeast(0.9));
    }
    return rows;
  }

  private static List<Row> headers(Effort effort) throws Exception {
    Corpus corpus = new Corpus(List.of(Input.of("headers", headerLines())));
    Turns turns = new Turns(effort);
    Turns.Side peer = turns.add(corpus, Work.TREE.by(Grammar.compile(WITH_MODE)));
    List<Row> rows = new ArrayList<>();
    Turns.Side contextual = turns.add(corpus, Work.TREE.by(overlapping(Lexing.CONTEXTUAL)));
    Turns.Side exhaustive = turns.add(corpus, Work.TREE.by(overlapping(Lexing.EXHAUSTIVE)));
    turns.run();
    rows.add(Row.speeds("Header lines (1 MB), contextual: tree", "a mode", contextual, peer));
    rows.add(Row.speeds("Header lines (1 MB), exhaustive: tree", "a mode", exhaustive, peer));
    return rows;
  }

  private static Grammar overlapping(Lexing lexing) {
    return Grammar.compile(OVERLAPPING, Options.defaults().lexing(lexing));
  }

  private static String headerLines() {
    List<String> keys = List.of("Host", "Accept-Language", "Content-Length", "Via", "User-Agent");
    Random random = new Random(1);
    StringBuilder out = new StringBuilder();
    while (out.length() < 1_000_000) {
      out.append(keys.get(random.nextInt(keys.size()))).append(':');
      for (int words = random.nextInt(4); words >= 0; words--) {
        out.append(' ').append(Integer.toString(random.nextInt(1 << 30), 36));
      }
      out.append('\n');
    }
    return out.toString();
  }
}

package dev.thicket.bench.speed.table;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.LimitException;
import dev.thicket.Options;
import dev.thicket.bench.support.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Thicket beside itself on Java: the choice of an engine, two threads, and the memo. */
final class EngineRows {
  private static final double MEMO_OFF_MEGABYTES = 0.2;

  private EngineRows() {}

  static List<Row> auto(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Turns turns = new Turns(settings.effort());
    Grammar chosen = Grammar.bundled("java");
    Turns.Side auto = turns.add(corpus, Work.TREE.by(chosen));
    Turns.Side relational = turns.add(corpus, Work.TREE.by(Work.relationalJava()));
    Turns.Side xlr = null;
    List<Row> rows = new ArrayList<>();
    String trouble = "XLR refuses the grammar: ";
    try {
      Grammar forced = Grammar.bundled("java", Options.defaults().engine(Engine.XLR));
      trouble = "XLR gives up: ";
      Turns.pass(corpus, Work.TREE.by(forced));
      xlr = turns.add(corpus, Work.TREE.by(forced));
    } catch (GrammarException | LimitException e) {
      rows.add(
          Row.unmeasured(
              "Java, XLR forced: tree", trouble + e.getMessage().lines().findFirst().orElse("")));
    }
    turns.run();
    boolean xlrWins = xlr != null && xlr.speed() > relational.speed();
    String work = "Java, `AUTO` (" + chosen.analysis().engine() + "): tree";
    String peer = "the faster forced engine (" + (xlrWins ? Engine.XLR : Engine.RELATIONAL) + ")";
    rows.add(0, Row.speeds(work, peer, auto, xlrWins ? xlr : relational).atLeast(0.95));
    if (xlr != null) {
      rows.add(Row.speeds("Java, XLR forced: tree", "the relational engine", xlr, relational));
    }
    return rows;
  }

  /** Each thread makes a whole pass, so two do twice the work. */
  static List<Row> threads(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Grammar grammar = Grammar.bundled("java");
    Callable<Long> pass =
        () -> corpus.inputs().stream().mapToLong(input -> grammar.parse(input).size()).sum();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Turns turns = new Turns(settings.effort());
      Turns.Side one = turns.add(corpus.megabytes(), () -> inParallel(pool, List.of(pass)));
      Turns.Side two =
          turns.add(2 * corpus.megabytes(), () -> inParallel(pool, List.of(pass, pass)));
      turns.run();
      return List.of(
          Row.speeds(Group.THREADS.title + ": Java trees", "one thread", two, one).atLeast(1.7));
    } finally {
      pool.shutdown();
    }
  }

  private static long inParallel(ExecutorService pool, List<Callable<Long>> passes)
      throws Exception {
    long nodes = 0;
    for (Future<Long> pass : pool.invokeAll(passes)) {
      nodes += pass.get();
    }
    return nodes;
  }

  /** A warm memo nearly always hits, so the rate of the first pass is given too. */
  static List<Row> memo(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Corpus sample = corpus.sample(MEMO_OFF_MEGABYTES * settings.effort().scale);
    Grammar off =
        Grammar.bundled("java", Options.defaults().engine(Engine.RELATIONAL).memoLimit(0));
    List<Row> rows = new ArrayList<>();
    for (Work work : List.of(Work.RECOGNIZE, Work.COUNT, Work.TREE)) {
      Grammar on = Work.relationalJava();
      String title =
          "Java, memo on: %s; hits %s from empty, %s warm"
              .formatted(work, hits(on, work, corpus), hits(on, work, corpus));
      String peer =
          "memo off, on %s MB of it; hits %s"
              .formatted(Row.number(sample.megabytes()), hits(off, work, sample));
      Turns turns = new Turns(settings.effort());
      Turns.Side with = turns.add(corpus, work.by(on));
      Turns.Side without = turns.add(sample, work.by(off));
      turns.run();
      rows.add(Row.speeds(title, peer, with, without));
    }
    return rows;
  }

  /** The share of one more pass's phases that the memo has a move for. */
  private static String hits(Grammar grammar, Work work, Corpus corpus) {
    Map<String, Long> before = grammar.analysis().figures();
    Turns.pass(corpus, work.by(grammar));
    Map<String, Long> after = grammar.analysis().figures();
    long misses = after.get("memoMisses") - before.get("memoMisses");
    long phases = after.get("phases") - before.get("phases");
    return String.format(Locale.ROOT, "%.2f%%", 100 - 100.0 * misses / phases);
  }
}

package dev.thicket.bench.speed.table;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Tree;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.management.JMException;

/** What Java takes in memory on the relational engine, and how costs grow with the input. */
final class MemoryRows {
  private static final double MEMO_BYTES = 64e6;
  private static final int GROWTH = 10;

  /** Ten times the input may cost eleven times as much. */
  private static final double LINEAR = GROWTH / (GROWTH + 1.0);

  private static final int METHODS = 5_000;

  private MemoryRows() {}

  static List<Row> rows(Settings settings) throws Exception {
    List<Row> rows = new ArrayList<>();
    try {
      rows.addAll(sizes(settings.java()));
    } catch (NoSuchFileException absent) {
      rows.add(
          Row.unmeasured(
              "Java: retained by trees and by the memo", "skipped: " + absent.getMessage()));
    }
    rows.addAll(growth(settings.effort()));
    return rows;
  }

  /** The texts, the memo and javac's table of names are there before the trees are weighed. */
  private static List<Row> sizes(Corpus corpus) throws JMException {
    Grammar grammar = Work.relationalJava();
    double memo =
        Heap.retained(
            () ->
                Stream.of(Work.values())
                    .map(work -> Turns.pass(corpus, work.by(grammar)))
                    .toList());
    Javac javac = new Javac();
    Turns.pass(corpus, input -> javac.parse(input.text()));
    double ours =
        Heap.retained(
            () -> corpus.inputs().stream().map(input -> visited(grammar, input)).toList());
    double theirs =
        Heap.retained(
            () -> corpus.inputs().stream().map(input -> javac.parse(input.text())).toList());
    return List.of(
        Row.bytes("Java: retained by all trees, without the text", "javac's trees", ours, theirs)
            .atLeast(1),
        Row.bytes("Java: retained by a warm memo and its automata", "the limit", memo, MEMO_BYTES)
            .atLeast(1));
  }

  /** A tree with whatever a visit builds lazily. */
  private static Tree visited(Grammar grammar, Input input) {
    Tree tree = grammar.parse(input);
    Turns.sink = Work.visit(tree);
    return tree;
  }

  private static List<Row> growth(Effort effort) throws Exception {
    Grammar grammar = Work.relationalJava();
    Input small = flatClass(METHODS);
    Input large = flatClass(GROWTH * METHODS);
    String title = "Java, flat class of " + Row.size(large.text().length()) + ": ";
    String tenfold = "ten times that of a tenth";
    List<Row> rows = new ArrayList<>();
    for (Work work : List.of(Work.RECOGNIZE, Work.TREE)) {
      Turns turns = new Turns(effort);
      Turns.Side once = turns.add(new Corpus(List.of(large)), work.by(grammar));
      Turns.Side tenth = turns.add(new Corpus(List.of(small)), work.by(grammar));
      turns.run();
      rows.add(
          Row.seconds(title + work + ", time", tenfold, once.seconds(), GROWTH * tenth.seconds())
              .atLeast(LINEAR));
    }
    rows.add(
        Row.bytes(
                title + "tree, allocated",
                tenfold,
                Heap.allocated(() -> grammar.parse(large)),
                GROWTH * Heap.allocated(() -> grammar.parse(small)))
            .atLeast(LINEAR));
    rows.add(
        Row.bytes(
                title + "tree, retained",
                tenfold,
                Heap.retained(() -> visited(grammar, large)),
                Heap.retained(
                    () -> Stream.generate(() -> visited(grammar, small)).limit(GROWTH).toList()))
            .atLeast(LINEAR));
    rows.add(
        Row.bytes(
                title + "recognize, allocated",
                "that of a tenth, not multiplied",
                Heap.allocated(() -> grammar.recognizes(large)),
                Heap.allocated(() -> grammar.recognizes(small)))
            .atLeast(LINEAR));
    return rows;
  }

  private static Input flatClass(int methods) {
    return Input.of(
        "class A {\n"
            + "  int f(int x) { if (x > 0) { return g(x, 1) + 2; } return x; }\n".repeat(methods)
            + "}\n");
  }
}

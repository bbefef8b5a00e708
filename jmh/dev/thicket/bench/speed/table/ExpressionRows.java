package dev.thicket.bench.speed.table;

import dev.thicket.Grammar;
import dev.thicket.Tree;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.GeneratedPeer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.tree.ParseTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * An input so short that setting up is most of the work, beside the parser that ANTLR generates.
 * Both go from text to tree. A parse takes about a microsecond, so JMH times it.
 */
@State(Scope.Benchmark)
public class ExpressionRows {
  public String expression = "(12.5 + 3) * -4 ^ 2 / (7 - 1.25) + 100*2";

  private final Grammar calc = Grammar.bundled("calc");

  /** A state of its own, so that only the peer's JVMs run ANTLR's tool. */
  @State(Scope.Benchmark)
  public static class Antlr {
    private Function<String, ParseTree> parser;

    @Setup
    public void generate() throws IOException, ReflectiveOperationException {
      Path work = Files.createDirectories(Corpus.root().resolve("target/bench/calc"));
      parser = GeneratedPeer.of(Corpus.root().resolve("jmh/references/Calc.g4"), "expr", work);
    }
  }

  static List<Row> rows(Settings settings) throws Exception {
    Jmh results = Jmh.run(ExpressionRows.class, settings.effort());
    String work = Group.EXPRESSION.title + ": ";
    String peer = "ANTLR's generated parser";
    return List.of(
        Row.seconds(work + Work.TREE, peer, results.seconds("tree"), results.seconds("treeByAntlr"))
            .atLeast(10),
        Row.seconds(
            work + Work.VISIT, peer, results.seconds("visit"), results.seconds("visitByAntlr")));
  }

  @Benchmark
  public Tree tree() {
    return calc.parse(expression);
  }

  @Benchmark
  public ParseTree treeByAntlr(Antlr antlr) {
    return antlr.parser.apply(expression);
  }

  @Benchmark
  public long visit() {
    return Work.visit(tree());
  }

  @Benchmark
  public long visitByAntlr(Antlr antlr) {
    return walk(treeByAntlr(antlr));
  }

  private static long walk(ParseTree node) {
    long sum = node.getSourceInterval().a;
    for (int i = 0; i < node.getChildCount(); i++) {
      sum += walk(node.getChild(i));
    }
    return sum;
  }
}

package dev.thicket.cli;

import dev.thicket.Ambiguity;
import dev.thicket.Count;
import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.draw.ForestGraph;
import dev.thicket.internal.analysis.draw.Page;
import dev.thicket.internal.base.text.Escapes;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trees",
    description = "Prints the trees of one input, the preferred one first.",
    sortOptions = false)
final class TreesCommand extends InputCommand {
  @Option(names = "--limit", paramLabel = "N", description = "The most to print; 100 by default.")
  long limit = 100;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "sexp (the default), text or json; dot or html draw the whole forest as one.")
  TreeFormat format = TreeFormat.SEXP;

  @Option(
      names = "--ambiguities",
      description = "Prints the smallest ambiguous spans and their readings, in place of trees.")
  boolean ambiguities;

  @Option(
      names = "--best",
      paramLabel = "K",
      description =
          "Prints the K trees with the greatest products of weights, the greatest first."
              + " It replaces --limit.")
  @Nullable Integer best;

  TreesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (inputs.size() != 1) {
      throw inputArguments.badCall("trees takes one input, but got " + inputs.size());
    } else if (limit < 0) {
      throw inputArguments.badCall("Invalid value for option '--limit': it is negative");
    } else if (best != null && best < 1) {
      throw inputArguments.badCall("Invalid value for option '--best': it is less than 1");
    } else if (best != null && (ambiguities || isDrawing())) {
      throw inputArguments.badCall(
          "--best prints trees as sexp, text or json; it cannot be used with "
              + (ambiguities ? "--ambiguities" : "a drawing of the whole forest"));
    }
    return new ParallelBatch(terminal, false).run(inputs, input -> print(grammar, input));
  }

  private Outcome print(Grammar grammar, Input input) {
    Forest forest = grammar.forest(input);
    if (ambiguities) {
      List<Ambiguity> spans = forest.ambiguities();
      print(
          spans.stream().map(Ambiguity::toString).iterator(),
          Count.of(BigInteger.valueOf(spans.size())));
    } else if (isDrawing()) {
      return Outcome.accepted(draw(forest, input));
    } else if (best != null) {
      return printBest(forest, best, input);
    } else {
      print(forest.trees().map(format::render).iterator(), forest.count());
    }
    return Outcome.accepted(null);
  }

  private Outcome printBest(Forest forest, int k, Input input) {
    try {
      forest.best(k).forEach(tree -> terminal.out().println(format.render(tree)));
      return Outcome.accepted(null);
    } catch (ArithmeticException unsuitable) {
      return new Outcome(Outcome.FAILED, null, input.name() + ": " + unsuitable.getMessage());
    }
  }

  private boolean isDrawing() {
    return format == TreeFormat.DOT || format == TreeFormat.HTML;
  }

  private String draw(Forest forest, Input input) {
    ForestGraph graph = new ForestGraph(Accessor.FOREST.of(forest));
    if (format == TreeFormat.DOT) {
      return graph.dot();
    }
    String count = words(forest.count());
    return Page.of(
        "Forest of " + count + (count.equals("1") ? " tree" : " trees"),
        Escapes.shorten(input.text(), TreeFormat.SHOWN_CODE_POINTS),
        graph.outline());
  }

  private static String words(Count count) {
    return count.isInfinite() ? "infinitely many" : count.toString();
  }

  /** Prints each as it is made, since there may be very many. */
  private void print(Iterator<String> results, Count count) {
    for (long i = 0; i < limit && !terminal.out().checkError() && results.hasNext(); i++) {
      terminal.out().println(results.next());
    }
    if (count.isInfinite() || count.toBigInteger().compareTo(BigInteger.valueOf(limit)) > 0) {
      terminal.out().flush();
      terminal
          .err()
          .println("showing " + limit + " of " + words(count) + "; see more with --limit");
    }
  }
}

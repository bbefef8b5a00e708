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

final class TreesCommand extends InputCommand {
  private final Argument<Long> limit =
      syntax.option("--limit", "N", long.class, 100L, "The most to print; 100 by default.");

  private final Argument<TreeFormat> format =
      syntax.option(
          "--format",
          "FORMAT",
          TreeFormat.class,
          TreeFormat.SEXP,
          "sexp (the default), text or json; dot or html draw the whole forest as one.");

  private final Argument<Boolean> ambiguities =
      syntax.flag(
          "--ambiguities",
          "Prints the smallest ambiguous spans and their readings, in place of trees.");

  private final Argument<@Nullable Integer> best =
      syntax.option(
          "--best",
          "K",
          Integer.class,
          "Prints the K trees with the greatest products of weights, the greatest first."
              + " It replaces --limit.");

  TreesCommand(Terminal terminal, GrammarLoader loader) {
    super(terminal, loader, "Prints the trees of one input, the preferred one first.");
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (inputs.size() != 1) {
      throw syntax.badCall("trees takes one input, but got " + inputs.size());
    } else if (limit.get() < 0) {
      throw syntax.badCall("Invalid value for option '--limit': it is negative");
    } else if (best.get() != null && best.get() < 1) {
      throw syntax.badCall("Invalid value for option '--best': it is less than 1");
    } else if (best.get() != null && (ambiguities.get() || isDrawing())) {
      throw syntax.badCall(
          "--best prints trees as sexp, text or json; it cannot be used with "
              + (ambiguities.get() ? "--ambiguities" : "a drawing of the whole forest"));
    }
    return new ParallelBatch(terminal, false).run(inputs, input -> print(grammar, input));
  }

  private Outcome print(Grammar grammar, Input input) {
    Forest forest = grammar.forest(input);
    if (ambiguities.get()) {
      List<Ambiguity> spans = forest.ambiguities();
      print(
          spans.stream().map(Ambiguity::toString).iterator(),
          Count.of(BigInteger.valueOf(spans.size())));
    } else if (isDrawing()) {
      return Outcome.accepted(draw(forest, input));
    } else if (best.get() != null) {
      return printBest(forest, best.get(), input);
    } else {
      print(forest.trees().map(format.get()::render).iterator(), forest.count());
    }
    return Outcome.accepted(null);
  }

  private Outcome printBest(Forest forest, int k, Input input) {
    try {
      forest.best(k).forEach(tree -> terminal.out().println(format.get().render(tree)));
      return Outcome.accepted(null);
    } catch (ArithmeticException unsuitable) {
      return new Outcome(Outcome.FAILED, null, input.name() + ": " + unsuitable.getMessage());
    }
  }

  private boolean isDrawing() {
    return format.get() == TreeFormat.DOT || format.get() == TreeFormat.HTML;
  }

  private String draw(Forest forest, Input input) {
    ForestGraph graph = new ForestGraph(Accessor.FOREST.of(forest));
    if (format.get() == TreeFormat.DOT) {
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
    for (long i = 0; i < limit.get() && !terminal.out().checkError() && results.hasNext(); i++) {
      terminal.out().println(results.next());
    }
    if (count.isInfinite() || count.toBigInteger().compareTo(BigInteger.valueOf(limit.get())) > 0) {
      terminal.out().flush();
      terminal
          .err()
          .println("showing " + limit.get() + " of " + words(count) + "; see more with --limit");
    }
  }
}

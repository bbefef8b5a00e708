package dev.thicket.cli;

import dev.thicket.Ambiguity;
import dev.thicket.Count;
import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.Input;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trees",
    description = "Prints the trees of one input, the preferred one first.",
    sortOptions = false)
final class TreesCommand extends InputCommand {
  @Option(names = "--limit", paramLabel = "N", description = "The most to print; 100 by default.")
  long limit = 100;

  @Option(names = "--format", paramLabel = "FORMAT", description = TreeFormat.HELP)
  TreeFormat format = TreeFormat.SEXP;

  @Option(
      names = "--ambiguities",
      description = "Prints the smallest ambiguous spans and their readings, in place of trees.")
  boolean ambiguities;

  TreesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (inputs.size() != 1) {
      throw inputArguments.badCall("trees takes one input, but got " + inputs.size());
    } else if (limit < 0) {
      throw inputArguments.badCall("Invalid value for option '--limit': it is negative");
    }
    return new Batch(terminal, false).run(inputs, input -> print(grammar, input));
  }

  private Outcome print(Grammar grammar, Input input) {
    Forest forest = grammar.forest(input);
    if (ambiguities) {
      List<Ambiguity> spans = forest.ambiguities();
      print(
          spans.stream().map(Ambiguity::toString).iterator(),
          Count.of(BigInteger.valueOf(spans.size())));
    } else {
      print(forest.trees().map(format::render).iterator(), forest.count());
    }
    return Outcome.accepted(null);
  }

  /** Prints each as it is made, since there may be very many. */
  private void print(Iterator<String> results, Count count) {
    for (long i = 0; i < limit && !terminal.out().checkError() && results.hasNext(); i++) {
      terminal.out().println(results.next());
    }
    if (count.isInfinite() || count.toBigInteger().compareTo(BigInteger.valueOf(limit)) > 0) {
      terminal.out().flush();
      String all = count.isInfinite() ? "infinitely many" : count.toString();
      terminal.err().println("showing " + limit + " of " + all + "; see more with --limit");
    }
  }
}

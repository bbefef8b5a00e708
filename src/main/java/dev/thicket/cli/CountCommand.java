package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "count",
    description = "Prints the number of trees of each input: 0 for a syntax error, or infinite.",
    sortOptions = false)
final class CountCommand extends InputCommand {
  @Option(names = "--names", description = "Puts the input's name and a tab before each number.")
  boolean showNames;

  CountCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    return new ParallelBatch(terminal, showNames).run(inputs, input -> count(grammar, input));
  }

  private static Outcome count(Grammar grammar, Input input) {
    try {
      return Outcome.accepted(grammar.forest(input).count().toString());
    } catch (ParseException rejected) {
      return new Outcome(Outcome.REJECTED, "0", rejected.getMessage());
    }
  }
}

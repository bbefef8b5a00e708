package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.Semiring;
import dev.thicket.Semirings;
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

  @Option(
      names = "--semiring",
      paramLabel = "NAME",
      converter = SemiringName.class,
      description =
          "Prints the value in bool, counting (the default), tropical, viterbi, log-inside or"
              + " K-best, such as 5-best; its zero for a syntax error.")
  Semiring<?> semiring = Semirings.counting();

  CountCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    return new ParallelBatch(terminal, showNames).run(inputs, input -> count(grammar, input));
  }

  private Outcome count(Grammar grammar, Input input) {
    try {
      return Outcome.accepted(grammar.forest(input).evaluate(semiring).toString());
    } catch (ParseException rejected) {
      return new Outcome(Outcome.REJECTED, semiring.zero().toString(), rejected.getMessage());
    } catch (ArithmeticException unsuitable) {
      return new Outcome(Outcome.FAILED, null, input.name() + ": " + unsuitable.getMessage());
    }
  }
}

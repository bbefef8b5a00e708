package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.Semiring;
import dev.thicket.Semirings;
import java.util.List;

final class CountCommand extends InputCommand {
  private final Argument<Boolean> showNames =
      syntax.flag("--names", "Puts the input's name and a tab before each number.");

  private final Argument<Semiring<?>> semiring =
      syntax.option(
          "--semiring",
          "NAME",
          new SemiringName(),
          Semirings.counting(),
          "Prints the value in bool, counting (the default), tropical, viterbi, log-inside or"
              + " K-best, such as 5-best; its zero for a syntax error.");

  CountCommand(Terminal terminal, GrammarLoader loader) {
    super(
        terminal,
        loader,
        "Prints the number of trees of each input: 0 for a syntax error, or infinite.");
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    return new ParallelBatch(terminal, showNames.get()).run(inputs, input -> count(grammar, input));
  }

  private Outcome count(Grammar grammar, Input input) {
    try {
      return Outcome.accepted(grammar.forest(input).evaluate(semiring.get()).toString());
    } catch (ParseException rejected) {
      return new Outcome(Outcome.REJECTED, semiring.get().zero().toString(), rejected.getMessage());
    } catch (ArithmeticException unsuitable) {
      return new Outcome(Outcome.FAILED, null, input.name() + ": " + unsuitable.getMessage());
    }
  }
}

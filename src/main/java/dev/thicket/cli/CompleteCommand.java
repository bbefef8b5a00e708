package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.PartialParse;
import dev.thicket.Token;
import dev.thicket.internal.base.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
    name = "complete",
    description = "Prints the tokens that may follow one input, or finish its last token.",
    sortOptions = false)
final class CompleteCommand extends InputCommand {
  CompleteCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (inputs.size() != 1) {
      throw inputArguments.badCall("complete takes one input, but got " + inputs.size());
    }
    return new ParallelBatch(terminal, false).run(inputs, input -> complete(grammar, input));
  }

  private static Outcome complete(Grammar grammar, Input input) {
    List<String> offers = offers(grammar, input);
    if (offers.isEmpty()) {
      grammar.parse(input); // Throws the error under the input's name.
    }
    return Outcome.accepted(
        offers.stream()
            .map(Escapes::forTerminal)
            .collect(Collectors.joining(System.lineSeparator())));
  }

  private static List<String> offers(Grammar grammar, Input input) {
    try {
      PartialParse parse = grammar.begin().feed(input.text());
      List<String> offers = new ArrayList<>(parse.expected());
      if (parse.canEnd()) {
        offers.add(Token.END);
      }
      return offers;
    } catch (ParseException refused) {
      return List.of();
    }
  }
}

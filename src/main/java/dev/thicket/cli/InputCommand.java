package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.util.List;

/** A command that runs a grammar on inputs. */
abstract class InputCommand extends GrammarCommand {
  private final InputArguments inputArguments = new InputArguments(syntax, "1..*", "0..*");

  InputCommand(Terminal terminal, GrammarLoader loader, String description) {
    super(terminal, loader, description);
  }

  @Override
  public final Integer call() throws IOException {
    Options options = inputArguments.withMessages(options(), grammarArguments);
    try (Inputs inputs = inputArguments.open(grammarArguments.encoding.get(), terminal)) {
      return run(compile(options), inputs.items());
    }
  }

  Options options() {
    return grammarArguments.options();
  }

  /** Returns the exit status. */
  abstract int run(Grammar grammar, List<Inputs.Item> inputs);
}

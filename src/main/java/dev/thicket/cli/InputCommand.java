package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that runs a grammar on inputs. */
abstract class InputCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();
  @Mixin final InputArguments inputArguments = new InputArguments();

  InputCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public final Integer call() throws IOException {
    try (Inputs inputs = inputArguments.open(grammarArguments.encoding, terminal)) {
      return run(grammarArguments.compile(options(), terminal), inputs.items());
    }
  }

  Options options() {
    return grammarArguments.options();
  }

  /** Returns the exit status. */
  abstract int run(Grammar grammar, List<Inputs.Item> inputs);
}

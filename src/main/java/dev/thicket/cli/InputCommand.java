package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs a grammar on inputs. */
abstract class InputCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();
  @Mixin final InputArguments inputArguments = new InputArguments();

  @Parameters(
      index = "0+",
      arity = "0..*",
      paramLabel = "INPUT",
      description = InputArguments.PATHS_HELP)
  List<Path> paths = new ArrayList<>();

  InputCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public final Integer call() throws IOException {
    Options options = inputArguments.withMessages(options(), grammarArguments);
    try (Inputs inputs = inputArguments.open(paths, grammarArguments.encoding, terminal)) {
      return run(grammarArguments.compile(options, terminal), inputs.items());
    }
  }

  Options options() {
    return grammarArguments.options();
  }

  /** Returns the exit status. */
  abstract int run(Grammar grammar, List<Inputs.Item> inputs);
}

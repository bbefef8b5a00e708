package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs a grammar on inputs. */
abstract class InputCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();
  @Mixin final InputArguments inputArguments = new InputArguments();

  @Option(
      names = "--messages",
      paramLabel = "FILE",
      description = "A file of messages by example; see the errors command.")
  @Nullable Path messages;

  InputCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public final Integer call() throws IOException {
    Options options =
        messages == null ? options() : options().messages(grammarArguments.read(messages));
    try (Inputs inputs = inputArguments.open(grammarArguments.encoding, terminal)) {
      return run(grammarArguments.compile(options, terminal), inputs.items());
    }
  }

  Options options() {
    return grammarArguments.options();
  }

  /** Returns the exit status. */
  abstract int run(Grammar grammar, List<Inputs.Item> inputs);
}

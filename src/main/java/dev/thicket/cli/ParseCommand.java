package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "parse", description = "Prints the tree of each input.", sortOptions = false)
final class ParseCommand extends InputCommand {
  @Option(names = "--format", paramLabel = "FORMAT", description = TreeFormat.HELP)
  TreeFormat format = TreeFormat.SEXP;

  @Option(names = "--names", description = "Puts the input's name and a tab before each tree.")
  boolean showNames;

  @Option(names = "--reject-ambiguity", description = "Makes it an error to have several trees.")
  boolean rejectAmbiguity;

  ParseCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Options options() {
    return super.options().rejectAmbiguity(rejectAmbiguity);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    return new Batch(terminal, showNames)
        .run(inputs, input -> Outcome.accepted(format.render(grammar.parse(input))));
  }
}

package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Recovery;
import dev.thicket.internal.base.text.Source;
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

  @Option(names = "--recover", description = "Repairs and reports every error, and prints a tree.")
  boolean recover;

  ParseCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Options options() {
    return super.options().rejectAmbiguity(rejectAmbiguity);
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (recover && rejectAmbiguity) {
      throw inputArguments.badCall("--recover and --reject-ambiguity exclude each other");
    }
    return new ParallelBatch(terminal, showNames).run(inputs, input -> parse(grammar, input));
  }

  private Outcome parse(Grammar grammar, Input input) {
    if (!recover) {
      return Outcome.accepted(format.render(grammar.parse(input)));
    }
    Recovery recovery = grammar.recover(input);
    String tree = format.render(recovery.tree());
    Source source = new Source(input.name(), input.text());
    return recovery.errors().isEmpty()
        ? Outcome.accepted(tree)
        : new Outcome(Outcome.REJECTED, tree, Repairs.describe(source, recovery.errors()));
  }
}

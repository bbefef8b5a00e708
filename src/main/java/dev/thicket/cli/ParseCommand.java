package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Recovery;
import dev.thicket.internal.base.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      description = "With --recover: skips the rest of an input after N errors.")
  @Nullable Integer maxErrors;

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
    } else if (maxErrors != null && (!recover || maxErrors < 1)) {
      throw inputArguments.badCall("--max-errors needs --recover, and a number of 1 or more");
    }
    return new ParallelBatch(terminal, showNames).run(inputs, input -> parse(grammar, input));
  }

  private Outcome parse(Grammar grammar, Input input) {
    if (!recover) {
      return Outcome.accepted(format.render(grammar.parse(input)));
    }
    Recovery recovery = grammar.recover(input, maxErrors == null ? Integer.MAX_VALUE : maxErrors);
    String tree = format.render(recovery.tree());
    Source source = new Source(input.name(), input.text());
    return recovery.errors().isEmpty()
        ? Outcome.accepted(tree)
        : new Outcome(Outcome.REJECTED, tree, Repairs.describe(source, recovery.errors()));
  }
}

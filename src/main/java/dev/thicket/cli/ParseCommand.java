package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Recovery;
import dev.thicket.internal.base.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class ParseCommand extends InputCommand {
  private final Argument<TreeFormat> format =
      syntax.option("--format", "FORMAT", TreeFormat.class, TreeFormat.SEXP, TreeFormat.HELP);

  private final Argument<Boolean> showNames =
      syntax.flag("--names", "Puts the input's name and a tab before each tree.");

  private final Argument<Boolean> rejectAmbiguity =
      syntax.flag("--reject-ambiguity", "Makes it an error to have several trees.");

  private final Argument<Boolean> recover =
      syntax.flag("--recover", "Repairs and reports every error, and prints a tree.");

  private final Argument<@Nullable Integer> maxErrors =
      syntax.option(
          "--max-errors",
          "N",
          Integer.class,
          "With --recover: skips the rest of an input after N errors.");

  ParseCommand(Terminal terminal, GrammarLoader loader) {
    super(terminal, loader, "Prints the tree of each input.");
  }

  @Override
  Options options() {
    return super.options().rejectAmbiguity(rejectAmbiguity.get());
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (recover.get() && rejectAmbiguity.get()) {
      throw syntax.badCall("--recover and --reject-ambiguity exclude each other");
    } else if (maxErrors.get() != null && (!recover.get() || maxErrors.get() < 1)) {
      throw syntax.badCall("--max-errors needs --recover, and a number of 1 or more");
    }
    return new ParallelBatch(terminal, showNames.get()).run(inputs, input -> parse(grammar, input));
  }

  private Outcome parse(Grammar grammar, Input input) {
    if (!recover.get()) {
      return Outcome.accepted(format.get().render(grammar.parse(input)));
    }
    Recovery recovery =
        grammar.recover(input, maxErrors.get() == null ? Integer.MAX_VALUE : maxErrors.get());
    String tree = format.get().render(recovery.tree());
    Source source = new Source(input.name(), input.text());
    return recovery.errors().isEmpty()
        ? Outcome.accepted(tree)
        : new Outcome(Outcome.REJECTED, tree, Repairs.describe(source, recovery.errors()));
  }
}

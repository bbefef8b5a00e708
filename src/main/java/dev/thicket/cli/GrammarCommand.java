package dev.thicket.cli;

import dev.thicket.Diagnostic;
import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** A command on a grammar. A subclass declares its further arguments in its fields. */
abstract class GrammarCommand implements Callable<Integer> {
  final Terminal terminal;
  final CommandSyntax syntax = new CommandSyntax(CommandSpec.wrapWithoutInspection(this));
  final GrammarArguments grammarArguments = new GrammarArguments(syntax);
  private final GrammarLoader loader;

  GrammarCommand(Terminal terminal, GrammarLoader loader, String description) {
    this.terminal = terminal;
    this.loader = loader;
    syntax
        .spec
        .interpolateVariables(false)
        .usageMessage()
        .description(description)
        .sortOptions(false);
  }

  /** Compiles the grammar, and prints its warnings. */
  final Grammar compile(Options options) throws IOException {
    Grammar grammar = loader.load(grammarArguments.file.get(), options);
    for (Diagnostic warning : grammar.warnings()) {
      terminal.err().println(warning);
    }
    return grammar;
  }
}

package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.result.records.RecordSource;
import dev.thicket.internal.result.schema.TreeSchema;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "records",
    description = "Prints Java records for the grammar's trees, as a starting point.",
    sortOptions = false)
final class RecordsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();

  RecordsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Grammar grammar = grammarArguments.compile(grammarArguments.options(), terminal);
    TreeSchema schema = new TreeSchema(Accessor.GRAMMAR.of(grammar).strategy().network().model());
    String name = grammarArguments.file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    RecordSource.of(schema, name, warning -> terminal.err().println("warning: " + warning))
        .lines()
        .forEach(terminal.out()::println);
    return Outcome.ACCEPTED;
  }
}

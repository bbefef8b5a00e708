package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.result.records.RecordSource;
import dev.thicket.internal.result.schema.TreeSchema;
import java.io.IOException;

final class RecordsCommand extends GrammarCommand {

  RecordsCommand(Terminal terminal, GrammarLoader loader) {
    super(terminal, loader, "Prints Java records for the grammar's trees, as a starting point.");
  }

  @Override
  public Integer call() throws IOException {
    Grammar grammar = compile(grammarArguments.options());
    TreeSchema schema = new TreeSchema(Accessor.GRAMMAR.of(grammar).strategy().network().model());
    String name =
        grammarArguments.file.get().getFileName().toString().replaceFirst("\\.[^.]*$", "");
    RecordSource.of(schema, name, warning -> terminal.err().println("warning: " + warning))
        .lines()
        .forEach(terminal.out()::println);
    return Outcome.ACCEPTED;
  }
}

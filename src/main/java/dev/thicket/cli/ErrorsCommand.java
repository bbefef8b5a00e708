package dev.thicket.cli;

import dev.thicket.Input;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.ExampleLines;
import dev.thicket.internal.analysis.messages.MessagesAudit;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

final class ErrorsCommand extends GrammarCommand {
  private static final int SHOWN_MISSING = 10;

  private final Argument<@Nullable Path> check =
      syntax.option(
          "--check",
          "FILE",
          Path.class,
          "Checks that a file is correct, irredundant and complete.");

  private final Argument<@Nullable Path> merge =
      syntax.option(
          "--merge",
          "FILE",
          Path.class,
          "Brings a file up to date in place, and keeps every message and comment.");

  ErrorsCommand(Terminal terminal, GrammarLoader loader) {
    super(
        terminal,
        loader,
        "Prints a messages file with an example of every syntax error, to fill in.");
    syntax.exclusive(check, merge);
  }

  @Override
  public Integer call() throws IOException {
    Path file = check.get() != null ? check.get() : merge.get();
    Input text = file == null ? Input.of("") : grammarArguments.read(file);
    CompiledGrammar subject = Accessor.GRAMMAR.of(compile(grammarArguments.options()));
    Problems problems = new Problems();
    MessagesAudit audit =
        new MessagesAudit(new Source(text.name(), text.text()), subject, problems);
    if (problems.hasErrors()) {
      problems.sorted().forEach(problem -> terminal.err().println(problem.render()));
      return Outcome.FAILED;
    }
    if (!audit.completeness().isEmpty()) {
      terminal.err().println("warning: completeness is " + audit.completeness());
    }
    String name = Escapes.forTerminal(text.name());
    if (check.get() != null) {
      return check(name, audit);
    } else if (merge.get() != null) {
      Files.writeString(merge.get(), audit.merged());
      terminal
          .out()
          .println(
              name
                  + ": "
                  + audit.exampleCount()
                  + " kept, "
                  + audit.faults().size()
                  + " set aside, "
                  + audit.missing().size()
                  + " added");
    } else {
      terminal.out().print(audit.merged());
    }
    return Outcome.ACCEPTED;
  }

  private int check(String name, MessagesAudit audit) {
    audit.faults().forEach(fault -> terminal.err().println(fault.render()));
    int missing = audit.missing().size();
    if (missing > 0) {
      terminal.err().println(name + ": error: these errors have no example; --merge adds them");
      audit.missing().stream()
          .limit(SHOWN_MISSING)
          .forEach(example -> terminal.err().println("  " + ExampleLines.write(example)));
    }
    if (missing > SHOWN_MISSING) {
      terminal.err().println("  and " + (missing - SHOWN_MISSING) + " more");
    }
    terminal
        .out()
        .println(
            name
                + ": "
                + audit.exampleCount()
                + " usable, "
                + audit.faults().size()
                + " faulty, "
                + missing
                + " missing, "
                + audit.unwritten()
                + " without a message");
    return missing == 0 && audit.faults().isEmpty() ? Outcome.ACCEPTED : Outcome.FAILED;
  }
}

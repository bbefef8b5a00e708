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
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "errors",
    description = "Prints a messages file with an example of every syntax error, to fill in.",
    sortOptions = false)
final class ErrorsCommand implements Callable<Integer> {
  private static final int SHOWN_MISSING = 10;

  static final class Job {
    @Option(
        names = "--check",
        paramLabel = "FILE",
        description = "Checks that a file is correct, irredundant and complete.")
    @Nullable Path check;

    @Option(
        names = "--merge",
        paramLabel = "FILE",
        description = "Brings a file up to date in place, and keeps every message and comment.")
    @Nullable Path merge;
  }

  private final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();

  @ArgGroup Job job = new Job();

  ErrorsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path file = job.check != null ? job.check : job.merge;
    Input text = file == null ? Input.of("") : grammarArguments.read(file);
    CompiledGrammar subject =
        Accessor.GRAMMAR.of(grammarArguments.compile(grammarArguments.options(), terminal));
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
    if (job.check != null) {
      return check(name, audit);
    } else if (job.merge != null) {
      Files.writeString(job.merge, audit.merged());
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

package dev.thicket.cli;

import dev.thicket.Analysis;
import dev.thicket.Grammar;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.draw.AnalysisPage;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.Reachability;
import dev.thicket.internal.base.text.Escapes;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "analyze",
    description =
        "Prints the engine that a grammar runs on, the reason, its sizes and its conflicts.",
    sortOptions = false)
final class AnalyzeCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  static final class Output {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    Format format = Format.TEXT;

    @Option(names = "--html", description = "Prints a page, with railroad diagrams and trees.")
    boolean html;

    @Option(
        names = "--reachability",
        description = "Prints error states, what no input reaches, and covering sentences.")
    boolean reachability;
  }

  private final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();

  @ArgGroup Output output = new Output();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most explanations of conflicts to print; 20 by default.")
  long limit = 20;

  @Option(names = "--each", description = "Explains each conflict, and not one for each cause.")
  boolean showsEach;

  @Spec CommandSpec command = CommandSpec.create();

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 0) {
      throw new ParameterException(
          command.commandLine(), "Invalid value for option '--limit': it is negative");
    }
    Grammar grammar = grammarArguments.compile(grammarArguments.options(), terminal);
    CompiledGrammar subject = Accessor.GRAMMAR.of(grammar);
    if (output.reachability) {
      return reachability(subject);
    }
    Analysis analysis = grammar.analysis();
    ConflictReport conflicts = ConflictReport.of(subject.forConflicts(), showsEach, limit);
    if (output.html) {
      terminal
          .out()
          .println(
              new AnalysisPage(subject.definition())
                  .engine(analysis.engine().name(), analysis.reason(), analysis.figures())
                  .conflicts(conflicts.remark(), conflicts.shown())
                  .finish(grammarArguments.file.toString()));
    } else if (output.format == Format.JSON) {
      terminal.out().println(json(analysis, conflicts));
    } else {
      terminal.out().println(analysis + "\n\n" + conflicts.text());
    }
    return Outcome.ACCEPTED;
  }

  private int reachability(CompiledGrammar subject) {
    List<String> lines = Reachability.report(subject);
    lines.forEach(terminal.out()::println);
    if (lines.isEmpty()) {
      terminal.err().println("error: the grammar's LR tables or shortest inputs are too large");
    }
    return lines.isEmpty() ? Outcome.FAILED : Outcome.ACCEPTED;
  }

  private static String json(Analysis analysis, ConflictReport conflicts) {
    StringBuilder out = new StringBuilder("{\"engine\":\"" + analysis.engine() + "\",\"reason\":");
    out.append(Escapes.json(analysis.reason()));
    analysis.tables().ifPresent(kind -> out.append(",\"tables\":\"").append(kind).append('"'));
    analysis
        .figures()
        .forEach(
            (name, value) -> out.append(',').append(Escapes.json(name)).append(':').append(value));
    return out.append(",\"conflicts\":").append(conflicts.toJson()).append('}').toString();
  }
}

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

final class AnalyzeCommand extends GrammarCommand {
  enum Format {
    TEXT,
    JSON
  }

  private final Argument<Format> format =
      syntax.option("--format", "FORMAT", Format.class, Format.TEXT, "text (the default) or json.");

  private final Argument<Boolean> html =
      syntax.flag("--html", "Prints a page, with railroad diagrams and trees.");

  private final Argument<Boolean> reachability =
      syntax.flag(
          "--reachability", "Prints error states, what no input reaches, and covering sentences.");

  private final Argument<Long> limit;
  private final Argument<Boolean> showsEach;

  AnalyzeCommand(Terminal terminal, GrammarLoader loader) {
    super(
        terminal,
        loader,
        "Prints the engine that a grammar runs on, the reason, its sizes and its conflicts.");
    syntax.exclusive(format, html, reachability);
    limit =
        syntax.option(
            "--limit",
            "N",
            long.class,
            20L,
            "The most explanations of conflicts to print; 20 by default.");
    showsEach = syntax.flag("--each", "Explains each conflict, and not one for each cause.");
  }

  @Override
  public Integer call() throws IOException {
    if (limit.get() < 0) {
      throw syntax.badCall("Invalid value for option '--limit': it is negative");
    }
    Grammar grammar = compile(grammarArguments.options());
    CompiledGrammar subject = Accessor.GRAMMAR.of(grammar);
    if (reachability.get()) {
      return reachability(subject);
    }
    Analysis analysis = grammar.analysis();
    ConflictReport conflicts =
        ConflictReport.of(subject.forConflicts(), showsEach.get(), limit.get());
    if (html.get()) {
      terminal
          .out()
          .println(
              new AnalysisPage(subject.definition())
                  .engine(analysis.engine().name(), analysis.reason(), analysis.figures())
                  .conflicts(conflicts.remark(), conflicts.shown())
                  .finish(grammarArguments.file.get().toString()));
    } else if (format.get() == Format.JSON) {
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

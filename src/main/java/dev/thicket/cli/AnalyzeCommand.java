package dev.thicket.cli;

import dev.thicket.Analysis;
import dev.thicket.internal.text.Escapes;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  private final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  Format format = Format.TEXT;

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Analysis analysis = grammarArguments.compile(grammarArguments.options(), terminal).analysis();
    terminal.out().println(format == Format.JSON ? json(analysis) : analysis);
    return Outcome.ACCEPTED;
  }

  private static String json(Analysis analysis) {
    StringBuilder out = new StringBuilder("{\"engine\":\"" + analysis.engine() + "\",\"reason\":");
    out.append(Escapes.json(analysis.reason()));
    analysis.tables().ifPresent(kind -> out.append(",\"tables\":\"").append(kind).append('"'));
    analysis
        .figures()
        .forEach(
            (name, value) -> out.append(',').append(Escapes.json(name)).append(':').append(value));
    return out.append('}').toString();
  }
}

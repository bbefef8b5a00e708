package dev.thicket.cli;

import dev.thicket.GrammarException;
import dev.thicket.internal.base.text.Decoder;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point, which turns every failure into a message and an exit status. */
@Command(
    name = "thicket",
    description = "Parses with any context-free grammar, compiled on the spot.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every input was accepted",
      "1:an input has a syntax error",
      "2:a bad grammar, file or call"
    },
    footer = {"", "Example:", "  thicket parse grammars/calc.thicket --text '1 + 2 * 3'"})
public final class Main {
  /** The JVM turns undecodable bytes into U+FFFD before the program sees its arguments. */
  private static final String UNDECODED =
      " has bytes that are not valid in the locale's encoding; set LC_ALL=C.UTF-8,"
          + " or give the input as - and name its --encoding";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    for (int i = 0; i < args.length; i++) {
      if (args[i].indexOf(Decoder.REPLACEMENT) >= 0) {
        terminal.err().println("error: argument " + (i + 1) + UNDECODED);
        return Outcome.FAILED;
      }
    }
    int status = commandLine(terminal).execute(args);
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  static CommandLine commandLine(Terminal terminal) {
    return new CommandLine(new Main())
        .addSubcommand(new ParseCommand(terminal))
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new CountCommand(terminal))
        .addSubcommand(new TreesCommand(terminal))
        .addSubcommand(new CompleteCommand(terminal))
        .addSubcommand(new FindCommand(terminal))
        .addSubcommand(new RecordsCommand(terminal))
        .addSubcommand(new AnalyzeCommand(terminal))
        .addSubcommand(new ErrorsCommand(terminal))
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
  }

  private static int report(Exception failure, Terminal terminal) {
    if (failure instanceof GrammarException) {
      terminal.err().println(failure.getMessage());
    } else if (failure instanceof IOException unreadable) {
      terminal.err().println(FileErrors.describe(unreadable));
    } else {
      failure.printStackTrace(terminal.err());
    }
    return Outcome.FAILED;
  }
}

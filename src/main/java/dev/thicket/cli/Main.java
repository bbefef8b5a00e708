package dev.thicket.cli;

import dev.thicket.GrammarException;
import dev.thicket.internal.base.text.Decoder;
import java.io.IOException;
import java.util.List;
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
  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "parse", "check", "count", "trees", "complete", "find", "records", "analyze", "errors");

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
    // No option needs these parts of picocli, which load many classes.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    for (int i = 0; i < args.length; i++) {
      if (args[i].indexOf(Decoder.REPLACEMENT) >= 0) {
        terminal.err().println("error: argument " + (i + 1) + UNDECODED);
        return Outcome.FAILED;
      }
    }
    int status = commandLine(terminal, args.length == 0 ? "" : args[0]).execute(args);
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  /** Reading a command's options takes time, so if the first word names one, it is the only one. */
  static CommandLine commandLine(Terminal terminal, String firstWord) {
    CommandLine line = new CommandLine(new Main());
    for (String name : COMMANDS.contains(firstWord) ? List.of(firstWord) : COMMANDS) {
      line.addSubcommand(command(name, terminal));
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "parse" -> new ParseCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "count" -> new CountCommand(terminal);
      case "trees" -> new TreesCommand(terminal);
      case "complete" -> new CompleteCommand(terminal);
      case "find" -> new FindCommand(terminal);
      case "records" -> new RecordsCommand(terminal);
      case "analyze" -> new AnalyzeCommand(terminal);
      case "errors" -> new ErrorsCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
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

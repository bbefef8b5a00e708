package dev.thicket.cli;

import dev.thicket.GrammarException;
import dev.thicket.internal.base.text.Decoder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The entry point, which turns every failure into a message and an exit status. */
public final class Main {
  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "parse", "check", "count", "trees", "complete", "find", "records", "analyze", "errors");

  /** The JVM turns undecodable bytes into U+FFFD before the program sees its arguments. */
  private static final String UNDECODED =
      " has bytes that are not valid in the locale's encoding; set LC_ALL=C.UTF-8,"
          + " or give the input as - and name its --encoding";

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
    int status =
        commandLine(terminal, GrammarLoader::fileOrBundled, args.length == 0 ? "" : args[0])
            .execute(args);
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  /**
   * Declaring a command's options takes time, so if the first word names one, it is the only one.
   */
  static CommandLine commandLine(Terminal terminal, GrammarLoader loader, String firstWord) {
    CommandLine line = new CommandLine(root());
    for (String name : COMMANDS.contains(firstWord) ? List.of(firstWord) : COMMANDS) {
      line.addSubcommand(name, command(name, terminal, loader).syntax.spec);
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
  }

  private static CommandSpec root() {
    Map<String, String> statuses = new LinkedHashMap<>();
    statuses.put("0", "every input was accepted");
    statuses.put("1", "an input has a syntax error");
    statuses.put("2", "a bad grammar, file or call");
    CommandSpec root = CommandSpec.create().name("thicket");
    root.usageMessage()
        .description("Parses with any context-free grammar, compiled on the spot.")
        .synopsisSubcommandLabel("COMMAND")
        .exitCodeListHeading("%nExit status:%n")
        .exitCodeList(statuses)
        .footer("", "Example:", "  thicket parse grammars/calc.thicket --text '1 + 2 * 3'");
    return root.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .scopeType(ScopeType.INHERIT)
            .description("Shows this help.")
            .build());
  }

  private static GrammarCommand command(String name, Terminal terminal, GrammarLoader loader) {
    return switch (name) {
      case "parse" -> new ParseCommand(terminal, loader);
      case "check" -> new CheckCommand(terminal, loader);
      case "count" -> new CountCommand(terminal, loader);
      case "trees" -> new TreesCommand(terminal, loader);
      case "complete" -> new CompleteCommand(terminal, loader);
      case "find" -> new FindCommand(terminal, loader);
      case "records" -> new RecordsCommand(terminal, loader);
      case "analyze" -> new AnalyzeCommand(terminal, loader);
      case "errors" -> new ErrorsCommand(terminal, loader);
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

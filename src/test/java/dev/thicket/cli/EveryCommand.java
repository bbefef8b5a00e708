package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs every command and output format on one grammar, in this process. The first command compiles
 * the grammar, and the others take it over.
 */
public final class EveryCommand {
  private static final Pattern CRASH = Pattern.compile("(?m)^\tat \\S+\\(.*\\)$|^Usage: thicket");

  /** The commands that may succeed with no output. */
  private static final Pattern QUIET =
      Pattern.compile("(check|complete|errors|find|trees --amb).*");

  /** In a command, these stand for files: the input, and the input with an error in it. */
  private static final String GOOD = "GOOD";

  private static final String BAD = "BAD";

  /** The command whose option is part of the compiled grammar. */
  private static final String STRICT = "parse --reject-ambiguity GOOD";

  private final CommandCase subject;
  private final Path good;
  private final Path bad;
  private Grammar compiled;

  /** Writes the inputs into a folder. */
  public EveryCommand(CommandCase subject, Path work) throws IOException {
    this.subject = subject;
    String input = subject.input();
    int middle = input.offsetByCodePoints(0, input.codePointCount(0, input.length()) / 2);
    good = Files.writeString(work.resolve("good"), input);
    bad = Files.writeString(work.resolve("bad"), input.substring(0, middle) + "§" + input);
  }

  /** Each is a command's words, without the grammar. */
  public static List<String> commands() {
    List<String> commands = new ArrayList<>();
    for (String command :
        List.of("check", "count", "complete", "parse --recover", "trees --ambiguities --limit 3")) {
      commands.add(command + " " + GOOD);
      commands.add(command + " " + BAD);
    }
    for (TreeFormat format : TreeFormat.values()) {
      String name = format.name().toLowerCase(Locale.ROOT);
      commands.add("parse GOOD --format " + name);
      commands.add("parse BAD --recover --format " + name);
      commands.add("trees GOOD --limit 3 --format " + name);
    }
    for (String semiring : List.of("bool", "tropical", "viterbi", "log-inside", "2-best")) {
      commands.add("count GOOD --semiring " + semiring);
    }
    commands.addAll(
        List.of(
            STRICT,
            "trees GOOD --best 1",
            "trees GOOD --best 2",
            "find $X GOOD",
            "find $X GOOD --format json",
            "find $X GOOD --rewrite $X",
            "records",
            "analyze --limit 1",
            "analyze --limit 1 --html",
            "analyze --limit 1 --each --format json",
            "analyze --reachability",
            "errors"));
    return commands;
  }

  /** Whether a command has compiled the grammar. */
  public boolean hasLoaded() {
    return compiled != null;
  }

  /** Runs one of the {@link #commands}, and returns what is wrong with its outcome, or null. */
  public String fault(String command) {
    List<String> words = words(command);
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), new PrintWriter(output), new PrintWriter(errors), false);
    GrammarLoader loader = command.equals(STRICT) ? GrammarLoader::fileOrBundled : this::loadOnce;
    Main.commandLine(terminal, loader, words.get(0)).execute(words.toArray(String[]::new));
    String err = errors.toString();
    boolean isSilent = err.isEmpty() && output.getBuffer().isEmpty();
    Matcher crash = CRASH.matcher(err);
    if (crash.find()) {
      return err.substring(
          Math.max(0, crash.start() - 300), Math.min(err.length(), crash.start() + 900));
    }
    return (isSilent && !QUIET.matcher(command).matches()) ? "it prints nothing" : null;
  }

  private Grammar loadOnce(Path file, Options options) throws IOException {
    if (compiled == null) {
      compiled = GrammarLoader.fileOrBundled(file, options);
    }
    return compiled;
  }

  private List<String> words(String command) {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.replaceAll(
        word -> word.equals(GOOD) ? good.toString() : word.equals(BAD) ? bad.toString() : word);
    words.addAll(1, List.of(subject.grammar().toString(), "--assume-predicates"));
    words.addAll(subject.flags());
    return words;
  }
}

package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A command's arguments.
 *
 * @param options the flags, with their values
 * @param words the other arguments
 */
record Settings(List<String> options, List<String> words) {
  private static final List<String> SWITCHES = List.of("--quick", "--smoke");

  /** The flags of the commands that run groups. */
  static final List<String> FLAGS = List.of("--grammars-v4", "--gram-y");

  /** Reads the switches and the given flags, which take a value. Any other ends the process. */
  static Settings parse(String[] arguments, List<String> flags, String usage) {
    List<String> options = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (var rest = List.of(arguments).iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (!argument.startsWith("--")) {
        words.add(argument);
      } else if (SWITCHES.contains(argument)) {
        options.add(argument);
      } else {
        require(flags.contains(argument) && rest.hasNext(), usage);
        options.addAll(List.of(argument, rest.next()));
      }
    }
    return new Settings(options, words);
  }

  /** Ends the process with a command's usage, unless its arguments are right. */
  static void require(boolean right, String usage) {
    if (!right) {
      System.err.println("Usage: bin/bench " + usage);
      System.exit(2);
    }
  }

  Effort effort() {
    if (options.contains("--smoke")) {
      return Effort.SMOKE;
    }
    return options.contains("--quick") ? Effort.QUICK : Effort.FULL;
  }

  Optional<String> value(String flag) {
    int at = options.indexOf(flag);
    return at < 0 ? Optional.empty() : Optional.of(options.get(at + 1));
  }

  Settings withWords(List<String> others) {
    return new Settings(options, others);
  }

  /** The path that the first word names, or else one that {@code corpora/gather} makes. */
  Path pathOr(String gathered) throws IOException {
    return words.isEmpty() ? Corpus.gathered(gathered) : Path.of(words.get(0));
  }

  /** One of two targets: that for JDK 17, or that for a later one, on which javac is faster. */
  static double byJdk(double on17, double later) {
    return Runtime.version().feature() == 17 ? on17 : later;
  }

  /** The Java sources to measure on. */
  Corpus java() throws IOException {
    Corpus whole = Corpus.read(pathOr("elasticsearch.jar"), ".java");
    return effort() == Effort.SMOKE ? whole.sample(1) : whole;
  }

  /** The arguments that give these settings to another process, after a first word. */
  List<String> after(String first) {
    return Stream.of(List.of(first), words, options).flatMap(List::stream).toList();
  }
}

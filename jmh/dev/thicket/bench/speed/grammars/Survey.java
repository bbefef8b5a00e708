package dev.thicket.bench.speed.grammars;

import dev.thicket.bench.conformance.AntlrConformance;
import dev.thicket.bench.support.AntlrCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The command line that the benchmarks of this package share: some folders, of which the first is a
 * copy of grammars-v4, then perhaps a pattern that is searched for in each grammar's path.
 */
final class Survey {
  private static final String OPTIONS =
      """
       [PATTERN] [--millis N] [--patience N] [--cpu]
        PATTERN       only the grammars in whose path this regular expression is found
        --millis N    the length of one turn of timing
        --patience N  the milliseconds after which a job is interrupted; by default 2000
        --cpu         read the thread's CPU time, for a busy machine""";

  final Stopwatch watch;
  final double turnMillis;

  private final List<String> words = new ArrayList<>();
  private final Pattern filter;

  /** Reads a command line, or prints the usage and exits. */
  Survey(String[] arguments, String name, List<String> folders, double usualMillis) {
    double millis = usualMillis;
    int patience = 2000;
    boolean usesCpuTime = false;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].equals("--cpu")) {
        usesCpuTime = true;
      } else if (arguments[i].equals("--millis") && i + 1 < arguments.length) {
        millis = Double.parseDouble(arguments[++i]);
      } else if (arguments[i].equals("--patience") && i + 1 < arguments.length) {
        patience = Integer.parseInt(arguments[++i]);
      } else {
        words.add(arguments[i]);
      }
    }
    if (words.size() < folders.size()
        || words.size() > folders.size() + 1
        || words.stream().anyMatch(word -> word.startsWith("--"))) {
      System.err.println("Usage: bin/bench " + name + " " + String.join(" ", folders) + OPTIONS);
      System.exit(2);
    }
    filter = Pattern.compile(words.size() > folders.size() ? words.get(folders.size()) : "");
    turnMillis = millis;
    watch = new Stopwatch(usesCpuTime, patience);
  }

  Path folder(int index) {
    return Path.of(words.get(index));
  }

  boolean includes(String name) {
    return filter.matcher(name).find();
  }

  List<CaseGrammar> grammars() throws IOException {
    return AntlrCase.read(AntlrConformance.sharedCases()).values().stream()
        .map(cases -> new CaseGrammar(folder(0), cases))
        .filter(grammar -> includes(grammar.name()))
        .toList();
  }
}

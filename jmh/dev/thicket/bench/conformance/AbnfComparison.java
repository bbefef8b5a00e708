package dev.thicket.bench.conformance;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.ParseException;
import java.io.IOException;
import java.nio.file.Path;

/** An ABNF grammar compiled twice: with the fast path, and for the relational engine alone. */
final class AbnfComparison {
  final Grammar fast;
  private final Grammar engine;

  /** The start rule is the file's first if it is null. */
  AbnfComparison(Path file, String start) throws IOException {
    Options options = start == null ? Options.defaults() : Options.defaults().start(start);
    fast = Grammar.compile(file, options);
    engine = Grammar.compile(file, options.engine(Engine.RELATIONAL));
  }

  /**
   * Whether both give a verdict, and the same tree or error. If not, it prints the input's name.
   */
  boolean check(Input input, boolean isSentence) {
    String fault = null;
    if (fast.recognizes(input) != isSentence || engine.recognizes(input) != isSentence) {
      fault = isSentence ? "rejected" : "accepted";
    } else if (!outcome(fast, input).equals(outcome(engine, input))) {
      fault = "parsed in two ways";
    }
    if (fault != null) {
      System.out.println("wrongly " + fault + ": " + input.name());
    }
    return fault == null;
  }

  /** How often the fast path gave up. */
  long handovers() {
    return fast.analysis().figures().get("characterHandovers");
  }

  private static String outcome(Grammar grammar, Input input) {
    try {
      return grammar.parse(input).toString();
    } catch (ParseException e) {
      return e.getMessage();
    }
  }
}

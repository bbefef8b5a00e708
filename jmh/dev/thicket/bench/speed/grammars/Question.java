package dev.thicket.bench.speed.grammars;

import dev.thicket.Grammar;
import dev.thicket.ParseException;

/** What a benchmark asks of a grammar. */
enum Question {
  RECOGNIZE,
  PARSE,
  /** A parse of an input with an error at its end. */
  ERROR,
  /** The recovery from that error. */
  RECOVER;

  boolean needsError() {
    return this == ERROR || this == RECOVER;
  }

  Object ask(Grammar grammar, String text) {
    try {
      return switch (this) {
        case RECOGNIZE -> grammar.recognizes(text);
        case PARSE, ERROR -> grammar.parse(text);
        case RECOVER -> grammar.recover(text);
      };
    } catch (ParseException rejected) {
      return rejected;
    }
  }
}

package dev.thicket.internal.grammar.model;

import java.util.Locale;

/** A way to cut text into tokens, as the exported {@code Lexing} describes it. */
public enum LexingKind {
  LONGEST,
  CONTEXTUAL,
  EXHAUSTIVE;

  /** As the notation and the command line spell it. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells the author of a grammar how to ask for this kind. */
  public String request(Lexicon lexicon) {
    return lexicon.followsAntlr()
        ? "use Lexing." + name() + " or --lexing " + spelling()
        : "declare '%lexing " + spelling() + " ;'";
  }
}

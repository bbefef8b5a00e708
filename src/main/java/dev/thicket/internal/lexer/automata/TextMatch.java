package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Match;

/** A match as a {@link LazyDfa} needs it. */
public interface TextMatch extends Match {
  /** The same one for all matches of the text. */
  Lookaround lookaround();
}

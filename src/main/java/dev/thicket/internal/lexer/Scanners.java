package dev.thicket.internal.lexer;

import org.jspecify.annotations.Nullable;

/** Starts scanners on one kind of automaton. */
interface Scanners {
  /** A scanner that stops at invalid text, or {@linkplain MatchSource#goesOn goes on}. */
  MatchSource of(String text, boolean goesOn);

  /** As {@link Lexer#overrun}. Only a complete automaton can tell. */
  default @Nullable Overrun overrun(String text, Tokens tokens, int token) {
    return null;
  }
}

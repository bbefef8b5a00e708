package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import dev.thicket.internal.lexer.tokens.Tokens;
import org.jspecify.annotations.Nullable;

/** Starts scanners on one kind of automaton. */
public interface ScannerFactory {
  /** A scanner that stops at invalid text, or {@linkplain MatchSource#goesOn goes on}. */
  MatchSource of(String text, boolean goesOn);

  /** As {@link dev.thicket.internal.lexer.Lexer#overrun}. Only a complete automaton can tell. */
  default @Nullable IncompleteMatch overrun(String text, Tokens tokens, int token) {
    return null;
  }
}

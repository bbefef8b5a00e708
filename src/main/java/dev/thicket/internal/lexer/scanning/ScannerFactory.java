package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import org.jspecify.annotations.Nullable;

/** Starts scanners on one kind of automaton. */
public interface ScannerFactory {
  /**
   * A scanner that stops at invalid text, or {@linkplain MatchSource#continuesAfterInvalid goes
   * on}.
   */
  MatchSource of(String text, boolean continuesAfterInvalid);

  /**
   * As {@link dev.thicket.internal.lexer.Lexer#overrun}. An ANTLR lexer that is not regular cannot
   * tell, and returns null.
   */
  @Nullable IncompleteMatch overrun(String text, int type, int start);
}

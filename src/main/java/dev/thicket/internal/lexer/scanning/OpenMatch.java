package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.automata.LazyDfa.State;

/**
 * A search for a match that reached the end of its text with some rule still matching.
 *
 * @param tokenStart where the token begins, which is earlier than the match after a {@code more}
 * @param state the automaton's state at the end of the text
 */
public record OpenMatch(int tokenStart, State state) {
  /** Whether some rule could read another character. */
  public boolean canGoOn() {
    return canGoOn(state);
  }

  /** Whether some rule of a state could read another character. */
  public static boolean canGoOn(State state) {
    return state.configurations.size() > state.accepted.length;
  }
}

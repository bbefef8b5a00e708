package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;

/**
 * Takes the matches of a text in order, skipped ones included, so each begins where the last ended.
 */
interface MatchSink {
  void add(int code, int end);

  /**
   * Adds the invalid token for a mode that was entered at an offset and never closed. The last
   * match ended at {@code end}, so the token is empty, unless it takes the place of skipped text.
   */
  default void addUnclosed(int entered, int end, String fault) {
    add(Lexicon.INVALID, end);
  }

  /**
   * Adds the matches that end at the window's restarts, up to the first that is {@linkplain
   * dev.thicket.internal.lexer.automata.MatchCode#isSpecial special}, and returns the index of that
   * or of the window's end.
   */
  int addPlain(MatchWindow window);
}

package dev.thicket.internal.lexer.scanning;

/**
 * Takes the matches of a text in order, skipped ones included, so each begins where the last ended.
 */
interface MatchSink {
  void add(int code, int end);

  /**
   * Adds the matches that end at the window's restarts, up to the first that is {@linkplain
   * dev.thicket.internal.lexer.automata.MatchCode#isSpecial special}, and returns the index of that
   * or of the window's end.
   */
  int addPlain(MatchWindow window);
}

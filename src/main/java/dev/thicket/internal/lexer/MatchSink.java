package dev.thicket.internal.lexer;

/**
 * Takes the matches of a text in order, skipped ones included, so each begins where the last ended.
 */
interface MatchSink {
  void add(int yielded, int end);

  /**
   * Adds the matches that end at the window's restarts, from one restart up to the next that is
   * {@linkplain Yield#isSpecial special}, and returns the index of that or the number of restarts.
   */
  int addPlain(Window window, int from);
}

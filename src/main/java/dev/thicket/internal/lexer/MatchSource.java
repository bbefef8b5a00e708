package dev.thicket.internal.lexer;

/** Cuts one text into matches. */
interface MatchSource {
  /** Whether the end of input or invalid text has been given to the sink. */
  boolean isFinished();

  /** Reads on a little, and gives the sink the matches, if any, that this completes. */
  void advance(MatchSink sink);
}

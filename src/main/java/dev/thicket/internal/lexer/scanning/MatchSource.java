package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.StableBoundary;

/** Cuts one text into matches. */
public interface MatchSource {
  /** Whether the end of input or invalid text has been given to the sink. */
  boolean isFinished();

  /** Reads on a little, and gives the sink the matches, if any, that this completes. */
  void advance(MatchSink sink);

  /** Whether invalid text is a match like any other, and finishes nothing. */
  boolean goesOn();

  /** In place of {@link #advance}: passes over the matches that no further text can change. */
  StableBoundary frontier();
}

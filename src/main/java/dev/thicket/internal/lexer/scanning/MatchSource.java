package dev.thicket.internal.lexer.scanning;

import java.util.Map;

/** Cuts one text into matches. */
public interface MatchSource {
  /** Whether the end of input or invalid text has been given to the sink. */
  boolean isFinished();

  /** Reads on a little, and gives the sink the matches, if any, that this completes. */
  void advance(MatchSink sink);

  /** Whether invalid text is a match like any other, and finishes nothing. */
  boolean continuesAfterInvalid();

  /** The texts that actions have given to tokens so far, as {@code Tokens.texts}. */
  default Map<Long, String> changedTexts() {
    return Map.of();
  }
}

package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.StableBoundary;
import java.util.Map;

/** Cuts one text into matches. */
public interface MatchSource {
  /** Whether the end of input or invalid text has been given to the sink. */
  boolean isFinished();

  /** Reads on a little, and gives the sink the matches, if any, that this completes. */
  void advance(MatchSink sink);

  /** Whether invalid text is a match like any other, and finishes nothing. */
  boolean continuesAfterInvalid();

  /**
   * Finds how far the matches stay the same whatever text is appended. A scanner serves either for
   * this or for {@link #advance}, not for both.
   */
  StableBoundary frontier();

  /** The texts that actions have given to tokens so far, as {@code Tokens.texts}. */
  default Map<Long, String> changedTexts() {
    return Map.of();
  }
}

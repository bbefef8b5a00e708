package dev.thicket;

/**
 * A way to cut text into tokens. A grammar declares one with {@code %lexing}, and {@link
 * Options#lexing} sets one for a grammar of any notation.
 */
public enum Lexing {
  /** Each token is the longest match of all token rules. The default. */
  LONGEST,
  /**
   * Each token is the longest match among the tokens that can come next in a sentence, and the
   * skipped ones. If several with the same pattern can come, each is a reading.
   */
  CONTEXTUAL,
  /** Every way to cut the text into tokens is a reading. */
  EXHAUSTIVE
}

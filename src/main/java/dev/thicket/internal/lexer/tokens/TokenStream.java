package dev.thicket.internal.lexer.tokens;

/** Token types a batch at a time, so that recognition keeps no memory for the length of input. */
public interface TokenStream {
  /**
   * Reads the next batch into {@link #batch}, and returns its length, which is at least 1. The last
   * token of the input is {@link dev.thicket.internal.grammar.model.Lexicon#END} or {@link
   * dev.thicket.internal.grammar.model.Lexicon#INVALID}; no call may follow it.
   */
  int advance();

  /** The current batch, from index 0. */
  int[] batch();
}

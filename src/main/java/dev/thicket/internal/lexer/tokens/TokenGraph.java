package dev.thicket.internal.lexer.tokens;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * An input with several readings as tokens. Its <i>positions</i> lie between tokens, and each token
 * leads from one position to a later one. A reading is a path from a start to a position at which
 * only the end of input comes.
 */
public interface TokenGraph {
  /** The positions before a first token. */
  IntList starts();

  /** The types of the tokens that leave a position, and perhaps more. */
  IntList types(int position);

  /** The positions to which the tokens of one of those types lead. Not for the end of input. */
  IntList targets(int position, int type);

  /** Orders positions so that each token leads to a greater one. They tie if they are as far on. */
  int compare(int first, int second);
}

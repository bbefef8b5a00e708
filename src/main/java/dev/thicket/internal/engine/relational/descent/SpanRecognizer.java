package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntList;

/** Tells which tokens some states can derive, in time that does not depend on ambiguity. */
public interface SpanRecognizer {
  /**
   * Reads tokens with a stack of states, and returns the index of the first that it did not read.
   * The answer is exact for the state of a nonterminal, and may be too generous for others.
   *
   * @param stack the states, from the bottom up
   * @param limit the index of the token at which to stop
   * @param ends gets each index at which the stack can be empty, in ascending order
   */
  int ends(int[] stack, int[] types, int from, int limit, IntList ends);

  /** Whether so many tokens, the last of which is the end of input, are a sentence. */
  boolean accepts(int[] types, int count);

  /** The steps that it has taken so far beyond one for each token, as on inherent ambiguity. */
  long extraSteps();
}

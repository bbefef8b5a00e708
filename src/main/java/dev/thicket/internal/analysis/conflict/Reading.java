package dev.thicket.internal.analysis.conflict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A sentence and a parse of it.
 *
 * @param moves in order, each a token to shift or the complement of a flat rule to reduce by
 * @param fork the index of the move that is an action of the conflict
 * @param item the item behind that action
 */
record Reading(IntList moves, int fork, int item) {
  /** With the end of input last. */
  IntList tokens() {
    return IntArrayList.toList(moves.intStream().filter(move -> move >= 0));
  }

  /** The index of the token that is next at the fork. */
  int forkToken() {
    return (int) moves.subList(0, fork).intStream().filter(move -> move >= 0).count();
  }
}

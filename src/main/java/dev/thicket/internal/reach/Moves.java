package dev.thicket.internal.reach;

/** Follows the moves of a machine, in order. */
public interface Moves {
  void shift(int token);

  /** The reduction is an index into the core's. */
  default void reduce(int state, int reduction) {}
}

package dev.thicket.internal.analysis.reach;

/** Follows the moves of a machine, in order. */
public interface MoveListener {
  void shift(int token);

  /** The reduction is an index into the core's. */
  default void reduce(int state, int reduction) {}
}

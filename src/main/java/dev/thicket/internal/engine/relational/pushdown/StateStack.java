package dev.thicket.internal.engine.relational.pushdown;

/** A stack of states, as a look-up in a {@link MoveTable} sees it. */
public interface StateStack {
  /** The state at a depth, where the top is at 0. */
  int peek(int depth);
}

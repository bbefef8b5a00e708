package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.grammar.network.Transition;

/**
 * The constant in a term of an annotation: transitions that go around older annotations (the
 * paper's <i>wrap</i>, 4.3).
 *
 * <p>An annotation is a set of derivations with a <i>hole</i>: each derives, from one state, the
 * tokens read since its edge's target was made, then a state whose tokens are yet to come, then
 * nothing.
 */
public sealed interface Wrap {
  /** Its index among the {@link Wraps} of the network. */
  int id();

  /** A climb from a shift. The hole is the shift's target. */
  record Shift(int id, Climb above, Transition shift) implements Wrap {}

  /**
   * A climb from a call, whose callee is a climb from the inner annotation with its hole nulled.
   * The new hole is the call's target.
   */
  record Return(int id, Climb above, Transition call, Climb below) implements Wrap {}

  /** The outer annotation, and in its hole a climb from the inner annotation. */
  record Nest(int id, Climb climb) implements Wrap {}

  /** The inner annotation as it is. */
  record Copy() implements Wrap {
    @Override
    public int id() {
      return Wraps.COPY;
    }
  }
}

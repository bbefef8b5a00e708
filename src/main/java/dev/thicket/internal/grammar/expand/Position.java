package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Expression;
import java.util.List;

/** One occurrence of a token or a rule in an alternative. Compared by identity. */
final class Position {
  /** In a list of positions, the choice to match nothing more. */
  static final Position EXIT = new Position(new Expression.Sequence(List.of()), -1, false);

  /** A terminal or a reference, except in {@link #EXIT}. */
  final Expression leaf;

  /** The state after this position. */
  final int target;

  /** Whether it is in a loop, and so may match several children of one tree. */
  final boolean repeats;

  /** Whether it may match the first child; settled when its automaton is complete. */
  boolean canBeFirst;

  /** Whether it may match the last child; settled when its automaton is complete. */
  boolean canBeLast;

  Position(Expression leaf, int target, boolean repeats) {
    this.leaf = leaf;
    this.target = target;
    this.repeats = repeats;
  }
}

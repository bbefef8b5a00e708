package dev.thicket.internal.engine.relational;

import org.jspecify.annotations.Nullable;

/**
 * Phases computed on the DAG, starting from a stack of factors. A miss of the memo is a stretch of
 * one phase. A longer one is the plain algorithm, which goes on while the DAG has no small factors.
 */
final class DagStretch {
  final UnfoldedStack unfolding;
  private final Phase phase;
  private Vertex top;
  private int length;

  DagStretch(UnfoldedStack unfolding, Phase phase) {
    this.unfolding = unfolding;
    this.phase = phase;
    top = unfolding.top;
  }

  /** Reads a symbol, or refuses it and stays where it is. */
  boolean advance(int symbol) {
    Vertex next = phase.advance(top, symbol);
    if (next == null) {
      return false;
    }
    top = next;
    length++;
    return true;
  }

  Vertex top() {
    return top;
  }

  /** The number of symbols read. */
  int length() {
    return length;
  }

  /** The number of factors that the stretch has taken off the stack. */
  int depth() {
    return unfolding.depth();
  }

  /** What goes on the stack in their place; null if that has a factor too large. */
  @Nullable Factorization factorize() {
    return Factorization.of(top, unfolding.frontier());
  }
}

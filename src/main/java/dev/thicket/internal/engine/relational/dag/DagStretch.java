package dev.thicket.internal.engine.relational.dag;

import org.jspecify.annotations.Nullable;

/**
 * Phases computed on the DAG, starting from a stack of factors. A miss of the memo is a stretch of
 * one phase. A longer one is the plain algorithm, which goes on while the DAG has no small factors.
 */
public final class DagStretch {
  public final UnfoldedStack unfolding;
  private final Phase phase;
  private Vertex top;
  private int length;

  public DagStretch(UnfoldedStack unfolding, Phase phase) {
    this.unfolding = unfolding;
    this.phase = phase;
    top = unfolding.top;
  }

  /** Reads a symbol, or refuses it and stays where it is. */
  public boolean advance(int symbol) {
    Vertex next = phase.advance(top, symbol);
    if (next == null) {
      return false;
    }
    top = next;
    length++;
    return true;
  }

  public Vertex top() {
    return top;
  }

  /** The number of symbols read. */
  public int length() {
    return length;
  }

  /** The number of factors that the stretch has taken off the stack. */
  public int depth() {
    return unfolding.depth();
  }

  /** What goes on the stack in their place; null if that has a factor too large. */
  public @Nullable Factorization factorize() {
    return Factorization.of(top, unfolding.frontier());
  }
}

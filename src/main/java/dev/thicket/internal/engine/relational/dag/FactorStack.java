package dev.thicket.internal.engine.relational.dag;

/** A stack of factors, as a phase reads it. */
public interface FactorStack {
  /** The factor at a depth, where the top is at 0. */
  Factor peek(int depth);
}

package dev.thicket.internal.engine.relational.dag;

import org.jspecify.annotations.Nullable;

/** Computes the DAG after a symbol from the one before it. */
public interface Phase {
  /** The top vertex after a symbol, or null if no configuration can take it. */
  @Nullable Vertex advance(Vertex top, int symbol);
}

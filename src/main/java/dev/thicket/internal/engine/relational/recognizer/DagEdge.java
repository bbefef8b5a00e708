package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.dag.Vertex;
import org.jspecify.annotations.Nullable;

/** An edge of the DAG without its annotation. A record's own methods would be slow to start. */
record DagEdge(AtomicState state, Vertex target) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DagEdge edge && state == edge.state && target == edge.target;
  }

  @Override
  public int hashCode() {
    return 8191 * target.rank + state.id();
  }
}

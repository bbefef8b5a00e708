package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A stack of factors seen as a DAG whose annotations are variables. A factor becomes vertices only
 * when a phase looks into it, so {@link #depth} tells how much of the stack a result depends on.
 */
public final class UnfoldedStack {
  public final Vertex top = new Vertex(0);

  private final FactorStack stack;

  /** The upper dominator of the first factor that has not been looked into. */
  private Vertex frontier = top;

  private final IntArrayList widths = new IntArrayList(2);
  private int inputCount;
  private int highestRank;
  private @Nullable EdgeIds edgeIds;

  public UnfoldedStack(FactorStack stack) {
    this.stack = stack;
    reveal(top);
  }

  /** The rank for a new vertex, which is above all others. */
  public int nextRank() {
    return ++highestRank;
  }

  /** An estimate of the memory that it holds beside the DAG. */
  public long bytes() {
    return edgeIds == null ? 0 : edgeIds.bytes();
  }

  public EdgeIds edgeIds() {
    if (edgeIds == null) {
      edgeIds = new EdgeIds();
    }
    return edgeIds;
  }

  public Vertex frontier() {
    return frontier;
  }

  public int depth() {
    return widths.size();
  }

  /** The number of annotations in each factor looked into. */
  public int[] widths() {
    return widths.toIntArray();
  }

  /** Makes a vertex's edges readable. */
  public void reveal(Vertex vertex) {
    if (vertex == frontier) {
      unfold();
    }
  }

  private void unfold() {
    Factor factor = stack.peek(depth());
    widths.add(factor.states.length);
    Vertex[] vertices = new Vertex[factor.vertexCount() + 1];
    vertices[0] = frontier;
    for (int v = 1; v < vertices.length; v++) {
      vertices[v] = new Vertex(frontier.rank - v);
    }
    for (int v = 0; v < factor.vertexCount(); v++) {
      int first = factor.edges[v];
      int count = factor.edges[v + 1] - first;
      Vertex unfolded = vertices[v];
      unfolded.states = new AtomicState[count];
      unfolded.targets = new Vertex[count];
      unfolded.annotations = new int[count];
      for (int edge = 0; edge < count; edge++) {
        unfolded.states[edge] = factor.states[first + edge];
        unfolded.targets[edge] = vertices[factor.targets[first + edge]];
        unfolded.annotations[edge] = ~inputCount++;
      }
    }
    frontier = vertices[factor.vertexCount()];
  }
}

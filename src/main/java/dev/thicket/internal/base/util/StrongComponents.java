package dev.thicket.internal.base.util;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The strongly connected components of a graph, by Tarjan's search without recursion.
 *
 * <p>The result is one list of vertices. The members of a component stand together in it, after all
 * the components that they reach. A parse forest may have millions of vertices, so the search needs
 * only one further integer for each, and does not copy the edges.
 */
public final class StrongComponents {
  /** A graph whose vertices are numbered from 0, and in which a vertex has a range of edges. */
  public interface Graph {
    int vertexCount();

    int firstEdge(int vertex);

    /** The number after that of the vertex's last edge. */
    int endEdge(int vertex);

    /** Where an edge of a vertex leads. An edge with a negative target is ignored. */
    int target(int vertex, int edge);
  }

  private final IntArrayList order = new IntArrayList();

  /** The indices into {@link #order} whose vertex is on a cycle. */
  private final BitSet cyclic = new BitSet();

  /** Those of {@link #cyclic} that are the last of their component. */
  private final BitSet last = new BitSet();

  /** Finds the components that the vertices from {@code firstRoot} to {@code lastRoot} reach. */
  public StrongComponents(Graph graph, int firstRoot, int lastRoot) {
    Search search = new Search(graph);
    for (int root = firstRoot; root <= lastRoot; root++) {
      search.from(root);
    }
  }

  /** The number of vertices in the list. */
  public int size() {
    return order.size();
  }

  public int vertex(int index) {
    return order.getInt(index);
  }

  /** Whether the vertex at an index can reach itself by one edge or more. */
  public boolean isCyclic(int index) {
    return cyclic.get(index);
  }

  /** The index after the component of the vertex at an index. */
  public int end(int index) {
    return (cyclic.get(index) ? last.nextSetBit(index) : index) + 1;
  }

  /** The members of the component that begins at an index, in a new array. */
  public int[] members(int start) {
    return Arrays.copyOfRange(order.elements(), start, end(start));
  }

  /** What is needed only during the search. A vertex's <i>rank</i> is its height on the stack. */
  private final class Search {
    private static final int UNSEEN = 0;
    private static final int ASSIGNED = Integer.MAX_VALUE;

    private final Graph graph;

    /** For a vertex on the stack, the lowest rank that it is known to reach. Ranks count from 1. */
    private final int[] low;

    private final BitSet hasSelfLoop = new BitSet();

    /** Tarjan's stack: the vertices that have been seen, but are in no component yet. */
    private final IntArrayList stack = new IntArrayList();

    /** In place of recursion: for each vertex on the path, its rank and then its next edge. */
    private final IntArrayList path = new IntArrayList();

    Search(Graph graph) {
      this.graph = graph;
      low = new int[graph.vertexCount()];
    }

    void from(int root) {
      if (low[root] == UNSEEN) {
        enter(root);
      }
      while (!path.isEmpty()) {
        advance();
      }
    }

    private void enter(int vertex) {
      Interrupts.check();
      stack.add(vertex);
      low[vertex] = stack.size();
      path.add(stack.size());
      path.add(graph.firstEdge(vertex));
    }

    /** Enters the next unseen successor of the last vertex on the path, or else leaves it. */
    private void advance() {
      int edge = path.popInt();
      int rank = path.topInt();
      int vertex = stack.getInt(rank - 1);
      for (int end = graph.endEdge(vertex); edge < end; edge++) {
        int next = graph.target(vertex, edge);
        if (next == vertex) {
          hasSelfLoop.set(vertex);
        } else if (next >= 0) {
          if (low[next] == UNSEEN) {
            path.add(edge); // It is followed again afterwards, to take over the successor's low.
            enter(next);
            return;
          }
          low[vertex] = Math.min(low[vertex], low[next]);
        }
      }
      path.popInt();
      if (low[vertex] == rank) {
        popComponent(stack.size() - rank + 1, hasSelfLoop.get(vertex));
      }
    }

    private void popComponent(int size, boolean rootHasSelfLoop) {
      if (size > 1 || rootHasSelfLoop) {
        cyclic.set(order.size(), order.size() + size);
        last.set(order.size() + size - 1);
      }
      for (int i = 0; i < size; i++) {
        int member = stack.popInt();
        low[member] = ASSIGNED;
        order.add(member);
      }
    }
  }
}

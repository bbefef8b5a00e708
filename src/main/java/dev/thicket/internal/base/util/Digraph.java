package dev.thicket.internal.base.util;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The strongly connected components of a graph, by Tarjan's search without recursion. */
public final class Digraph {
  private final int[][] successors;

  /** Each vertex's component. No edge leads to a component with a higher number. */
  private final int[] component;

  /** The vertices in ascending order of component. */
  private final IntList order = new IntArrayList();

  /**
   * 0 for a vertex not yet seen; else the least place in {@link #unassigned} it reaches, from 1.
   */
  private final int[] low;

  private final int[] followed;
  private final IntArrayList unassigned = new IntArrayList();
  private final IntArrayList path = new IntArrayList();

  public Digraph(List<IntList> successors) {
    this(successors.stream().map(IntList::toIntArray).toArray(int[][]::new));
  }

  public Digraph(int[][] successors) {
    this.successors = successors;
    int count = successors.length;
    component = new int[count];
    Arrays.fill(component, -1);
    low = new int[count];
    followed = new int[count];
    for (int root = 0; root < count; root++) {
      if (low[root] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        advance(path.topInt());
      }
    }
  }

  /** Follows a vertex's edges up to one that leads somewhere new, or else leaves the vertex. */
  private void advance(int vertex) {
    if (low[vertex] == 0) {
      unassigned.push(vertex);
      low[vertex] = unassigned.size();
    }
    for (int[] targets = successors[vertex];
        followed[vertex] < targets.length;
        followed[vertex]++) {
      int next = targets[followed[vertex]];
      if (low[next] == 0) {
        path.push(next);
        return;
      }
      if (component[next] < 0 && low[next] < low[vertex]) {
        low[vertex] = low[next];
      }
    }
    path.popInt();
    if (unassigned.getInt(low[vertex] - 1) == vertex) {
      int number = order.size();
      while (unassigned.size() >= low[vertex]) {
        component[unassigned.topInt()] = number;
        order.add(unassigned.popInt());
      }
    }
  }

  /** A number below that of the vertices. */
  public int component(int vertex) {
    return component[vertex];
  }

  /** Whether each of two vertices reaches the other. */
  public boolean together(int one, int other) {
    return component[one] == component[other];
  }

  public boolean isOnCycle(int vertex) {
    return Arrays.stream(successors[vertex]).anyMatch(next -> together(vertex, next));
  }

  /** The vertices, each after those that it reaches, except within a cycle. */
  public IntList sinksFirst() {
    return order;
  }

  /** For each vertex, the union of the sets of all that it reaches, itself included. */
  public BitSet[] close(BitSet[] sets) {
    BitSet[] closed = new BitSet[successors.length];
    for (int i = 0; i < order.size(); i++) {
      int vertex = order.getInt(i);
      BitSet union = component[vertex] == i ? new BitSet() : closed[order.getInt(i - 1)];
      union.or(sets[vertex]);
      addBelow(vertex, closed, union);
      closed[vertex] = union;
    }
    return closed;
  }

  private void addBelow(int vertex, BitSet[] closed, BitSet union) {
    for (int next : successors[vertex]) {
      if (component[next] != component[vertex]) {
        union.or(closed[next]);
      }
    }
  }

  public static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }
}

package dev.thicket.internal.base.util;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** A graph in arrays, with the questions that its {@link StrongComponents} answer. */
public final class Digraph implements StrongComponents.Graph {
  private final int[][] successors;

  /** Each vertex's component, as the index of its first member in {@link #order}. */
  private final int[] component;

  /** The vertices in ascending order of component. No edge leads to a later component. */
  private final IntList order;

  public Digraph(List<IntList> successors) {
    this(toArrays(successors));
  }

  public Digraph(int[][] successors) {
    this.successors = successors;
    component = new int[successors.length];
    order = new IntArrayList(successors.length);
    StrongComponents found = new StrongComponents(this, 0, successors.length - 1);
    for (int start = 0; start < found.size(); start = order.size()) {
      for (int index = start, end = found.end(start); index < end; index++) {
        component[found.vertex(index)] = start;
        order.add(found.vertex(index));
      }
    }
  }

  private static int[][] toArrays(List<IntList> lists) {
    int[][] arrays = new int[lists.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = lists.get(i).toIntArray();
    }
    return arrays;
  }

  @Override
  public int vertexCount() {
    return successors.length;
  }

  @Override
  public int firstEdge(int vertex) {
    return 0;
  }

  @Override
  public int endEdge(int vertex) {
    return successors[vertex].length;
  }

  @Override
  public int target(int vertex, int edge) {
    return successors[vertex][edge];
  }

  /** The number of a vertex's component, which is less than the number of vertices. */
  public int component(int vertex) {
    return component[vertex];
  }

  /** Whether each of two vertices reaches the other. */
  public boolean together(int one, int other) {
    return component[one] == component[other];
  }

  public boolean isOnCycle(int vertex) {
    for (int next : successors[vertex]) {
      if (together(vertex, next)) {
        return true;
      }
    }
    return false;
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

package dev.thicket.internal.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The strongly connected components of a graph, by Tarjan's search without recursion. */
final class Digraph {
  private final List<IntList> successors;

  /** Each vertex's component. No edge leads to a component with a higher number. */
  private final int[] component;

  /** The vertices in ascending order of component. */
  private final IntList order = new IntArrayList();

  Digraph(List<IntList> successors) {
    this.successors = successors;
    int count = successors.size();
    component = new int[count];
    Arrays.fill(component, -1);
    int[] low = new int[count];
    int[] followed = new int[count];
    IntArrayList unassigned = new IntArrayList();
    IntArrayList path = new IntArrayList();
    for (int root = 0; root < count; root++) {
      if (low[root] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int vertex = path.topInt();
        if (low[vertex] == 0) {
          unassigned.push(vertex);
          low[vertex] = unassigned.size();
        }
        if (followed[vertex] < successors.get(vertex).size()) {
          int next = successors.get(vertex).getInt(followed[vertex]);
          if (low[next] == 0) {
            path.push(next);
          } else {
            followed[vertex]++;
            low[vertex] = component[next] < 0 ? Math.min(low[vertex], low[next]) : low[vertex];
          }
        } else if (unassigned.getInt(low[path.popInt()] - 1) == vertex) {
          int number = order.size();
          while (unassigned.size() >= low[vertex]) {
            component[unassigned.topInt()] = number;
            order.add(unassigned.popInt());
          }
        }
      }
    }
  }

  /** A number below that of the vertices. */
  int component(int vertex) {
    return component[vertex];
  }

  /** Whether each of two vertices reaches the other. */
  boolean together(int one, int other) {
    return component[one] == component[other];
  }

  boolean isOnCycle(int vertex) {
    return successors.get(vertex).intStream().anyMatch(next -> together(vertex, next));
  }

  /** The vertices, each after those that it reaches, except within a cycle. */
  IntList sinksFirst() {
    return order;
  }

  /** For each vertex, the union of the sets of all that it reaches, itself included. */
  BitSet[] close(BitSet[] sets) {
    BitSet[] closed = new BitSet[sets.length];
    for (int i = 0; i < order.size(); i++) {
      int vertex = order.getInt(i);
      BitSet union = component[vertex] == i ? new BitSet() : closed[order.getInt(i - 1)];
      union.or(sets[vertex]);
      IntList targets = successors.get(vertex);
      for (int j = 0; j < targets.size(); j++) {
        if (!together(vertex, targets.getInt(j))) {
          union.or(closed[targets.getInt(j)]);
        }
      }
      closed[vertex] = union;
    }
    return closed;
  }

  static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }
}

package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The strongly connected components of the nodes under the root of a {@link Hypergraph}, children
 * first. Most are one node on no cycle.
 */
public final class Components {
  private static final int CHECK_INTERVAL = 1 << 10;

  private final Hypergraph graph;

  /** A node that is a component alone, or the complement of an index into {@link #cycles}. */
  private final IntArrayList order = new IntArrayList();

  private final List<int[]> cycles = new ArrayList<>();

  /** An empty list, for a graph that knows the order of its nodes. */
  public Components(Hypergraph graph) {
    this.graph = graph;
  }

  static Components of(PackedForest forest) {
    StrongComponents found =
        new StrongComponents(new Children(forest), forest.root(), forest.root());
    Components components = new Components(forest);
    components.order.ensureCapacity(found.size());
    int at = 0;
    while (at < found.size()) {
      if (found.isCyclic(at)) {
        int[] members = found.members(at);
        components.addCycle(members);
        at += members.length;
      } else {
        components.add(found.vertex(at++));
      }
    }
    return components;
  }

  /** Appends a node that is on no cycle. */
  public void add(int node) {
    order.add(node);
  }

  /** Appends a cycle, in order of state, so that no outcome depends on how the graph was built. */
  public void addCycle(int[] members) {
    IntArrays.quickSort(members, (a, b) -> graph.state(a) - graph.state(b));
    order.add(~cycles.size());
    cycles.add(members);
  }

  /** Visits every node after those below it. The nodes of a cycle come together. */
  public void forEach(IntConsumer single, Consumer<int[]> cycle) {
    for (int at = 0; at < order.size(); at++) {
      visit(at, single, cycle);
    }
  }

  /** As {@link #forEach}, but from the root down. */
  public void forEachFromRoot(IntConsumer single, Consumer<int[]> cycle) {
    for (int at = order.size() - 1; at >= 0; at--) {
      visit(at, single, cycle);
    }
  }

  private void visit(int at, IntConsumer single, Consumer<int[]> cycle) {
    if (at % CHECK_INTERVAL == 0) {
      Interrupts.check();
    }
    int node = order.getInt(at);
    if (node >= 0) {
      single.accept(node);
    } else {
      cycle.accept(cycles.get(~node));
    }
  }

  /**
   * The forest as a graph. Edge {@code 2 * pack} leads to a left child, and the next to a right.
   */
  private record Children(PackedForest forest) implements StrongComponents.Graph {
    @Override
    public int vertexCount() {
      return forest.nodeCount();
    }

    @Override
    public int firstEdge(int node) {
      return 2 * forest.firstPack(node);
    }

    @Override
    public int endEdge(int node) {
      return 2 * forest.endPack(node);
    }

    @Override
    public int target(int node, int edge) {
      int pack = edge >> 1;
      return edge == 2 * pack ? forest.left(pack) : forest.right(pack);
    }
  }
}

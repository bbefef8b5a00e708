package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A DAG split at its dominators, into shapes and annotations.
 *
 * <p>Vertices are taken in order of rank, and one that is the only vertex still pending dominates
 * the rest. The top factor always holds the vertices right under the top one: nearly every phase
 * needs them, and would pay a second look-up.
 */
public final class Factorization {
  /** A larger factor is unlikely to come again, and costs more to keep than to compute. */
  static final int MAX_EDGES = 1024;

  private static final Comparator<Vertex> TOP_DOWN = (a, b) -> Integer.compare(b.rank, a.rank);

  private final List<Factor> factors = new ArrayList<>();
  private final IntArrayList annotations = new IntArrayList();

  private Factorization() {}

  /** Splits the DAG from a top vertex to a dominator; null if some factor would be too large. */
  public static @Nullable Factorization of(Vertex top, Vertex frontier) {
    Factorization result = new Factorization();
    NavigableSet<Vertex> pending = new TreeSet<>(TOP_DOWN);
    pending.add(top);
    List<Vertex> part = new ArrayList<>();
    int lowestUnderTop = top.rank;
    for (Vertex under : top.targets) {
      lowestUnderTop = Math.min(lowestUnderTop, under.rank);
    }
    int edges = 0;
    while (true) {
      Vertex vertex = pending.first();
      pending.remove(vertex);
      part.add(vertex);
      if (pending.isEmpty() && part.size() > 1 && vertex.rank < lowestUnderTop) {
        result.add(part);
        if (vertex == frontier) {
          return result;
        }
        part = new ArrayList<>(List.of(vertex));
        edges = 0;
      }
      edges += vertex.states.length;
      if (edges > MAX_EDGES) {
        return null;
      }
      Collections.addAll(pending, vertex.targets);
    }
  }

  /** From the top down. */
  public Factor[] factors() {
    return factors.toArray(new Factor[0]);
  }

  /** The number of edges in each factor. */
  public int[] widths() {
    int[] widths = new int[factors.size()];
    Arrays.setAll(widths, i -> factors.get(i).states.length);
    return widths;
  }

  /** The annotations of the factors' edges, in order. */
  public int[] annotations() {
    return annotations.toIntArray();
  }

  /** Adds a factor, given its vertices and then its lower dominator. */
  private void add(List<Vertex> vertices) {
    int[] edges = new int[vertices.size()];
    List<AtomicState> states = new ArrayList<>();
    IntArrayList targets = new IntArrayList();
    for (int v = 0; v + 1 < vertices.size(); v++) {
      Vertex vertex = vertices.get(v);
      for (int edge : inCanonicalOrder(vertex)) {
        states.add(vertex.states[edge]);
        targets.add(Collections.binarySearch(vertices, vertex.targets[edge], TOP_DOWN));
        annotations.add(vertex.annotations[edge]);
      }
      edges[v + 1] = states.size();
    }
    factors.add(new Factor(edges, states.toArray(new AtomicState[0]), targets.toIntArray()));
  }

  private static int[] inCanonicalOrder(Vertex vertex) {
    int[] order = new int[vertex.states.length];
    for (int edge = 0; edge < order.length; edge++) {
      order[edge] = edge;
    }
    IntArrays.quickSort(
        order,
        (a, b) ->
            vertex.targets[a] != vertex.targets[b]
                ? TOP_DOWN.compare(vertex.targets[a], vertex.targets[b])
                : vertex.states[a].id() - vertex.states[b].id());
    return order;
  }
}

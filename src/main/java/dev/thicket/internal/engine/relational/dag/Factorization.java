package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  private final List<Factor> factors = new ArrayList<>(2);
  private final IntArrayList annotations = new IntArrayList(16);

  /**
   * The vertices found since the last dominator, in descending order of rank: first those that have
   * been taken, then those that are pending.
   */
  private Vertex[] found = new Vertex[16];

  private int foundCount;

  private Factorization() {}

  /** Splits the DAG from a top vertex to a dominator; null if some factor would be too large. */
  public static @Nullable Factorization of(Vertex top, Vertex frontier) {
    Factorization result = new Factorization();
    result.find(top);
    int lowestUnderTop = top.rank;
    for (Vertex under : top.targets) {
      lowestUnderTop = Math.min(lowestUnderTop, under.rank);
    }
    int edges = 0;
    for (int taken = 0; ; taken++) {
      Vertex vertex = result.found[taken];
      if (taken > 0 && taken == result.foundCount - 1 && vertex.rank < lowestUnderTop) {
        result.addFactor(edges);
        if (vertex == frontier) {
          return result;
        }
        result.foundCount = 0;
        result.find(vertex);
        taken = 0;
        edges = 0;
      }
      edges += vertex.states.length;
      if (edges > MAX_EDGES) {
        return null;
      }
      for (Vertex target : vertex.targets) {
        result.find(target);
      }
    }
  }

  /** From the top down. */
  public Factor[] factors() {
    return factors.toArray(new Factor[factors.size()]);
  }

  /** The number of edges in each factor. */
  public int[] widths() {
    int[] widths = new int[factors.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = factors.get(i).states.length;
    }
    return widths;
  }

  /** The annotations of the factors' edges, in order. */
  public int[] annotations() {
    return annotations.toIntArray();
  }

  /** Puts a vertex among those {@link #found}, unless it is there. */
  private void find(Vertex vertex) {
    int index = indexOf(vertex);
    if (index < foundCount && found[index] == vertex) {
      return;
    }
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    for (int i = foundCount++; i > index; i--) {
      found[i] = found[i - 1];
    }
    found[index] = vertex;
  }

  /** Where a vertex is among those {@link #found}, or belongs. */
  private int indexOf(Vertex vertex) {
    int low = 0;
    int high = foundCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (found[middle].rank > vertex.rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Adds the factor of the vertices {@link #found}, of which the last is its lower dominator. */
  private void addFactor(int width) {
    int[] edges = new int[foundCount];
    AtomicState[] states = new AtomicState[width];
    int[] targets = new int[width];
    int[] sorted = new int[width];
    int end = 0;
    for (int v = 0; v + 1 < foundCount; v++) {
      Vertex vertex = found[v];
      for (int edge = 0; edge < vertex.states.length; edge++) {
        // An insertion sort by target and state gives equal vertices the same order of edges.
        AtomicState state = vertex.states[edge];
        int target = indexOf(vertex.targets[edge]);
        int at = end++;
        for (; at > edges[v] && precedes(target, state, targets[at - 1], states[at - 1]); at--) {
          states[at] = states[at - 1];
          targets[at] = targets[at - 1];
          sorted[at] = sorted[at - 1];
        }
        states[at] = state;
        targets[at] = target;
        sorted[at] = vertex.annotations[edge];
      }
      edges[v + 1] = end;
    }
    annotations.addElements(annotations.size(), sorted);
    factors.add(new Factor(edges, states, targets));
  }

  private static boolean precedes(
      int target, AtomicState state, int otherTarget, AtomicState other) {
    return target != otherTarget ? target < otherTarget : state.compareTo(other) < 0;
  }
}

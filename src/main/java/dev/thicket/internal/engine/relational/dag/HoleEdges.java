package dev.thicket.internal.engine.relational.dag;

import java.util.Arrays;

/** The edges that a phase has found under each of some holes, in ascending order of the holes. */
public final class HoleEdges {
  private int[] holes = new int[4];
  private EdgeSet[] edges = new EdgeSet[holes.length];
  private int size;

  /** The edges under a hole, which has none if it is new. */
  public EdgeSet under(int hole) {
    int found = Arrays.binarySearch(holes, 0, size, hole);
    return found >= 0 ? edges[found] : insert(-found - 1, hole);
  }

  int size() {
    return size;
  }

  int holeAt(int index) {
    return holes[index];
  }

  EdgeSet edgesAt(int index) {
    return edges[index];
  }

  private EdgeSet insert(int index, int hole) {
    if (size == holes.length) {
      holes = Arrays.copyOf(holes, 4 * size);
      edges = Arrays.copyOf(edges, 4 * size);
    }
    if (index < size) {
      System.arraycopy(holes, index, holes, index + 1, size - index);
      System.arraycopy(edges, index, edges, index + 1, size - index);
    }
    size++;
    holes[index] = hole;
    edges[index] = new EdgeSet();
    return edges[index];
  }
}

package dev.thicket.internal.engine.relational.dag;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Numbers the edges of large vertices by their states and targets. On dense input a new vertex
 * takes over the same edges from many targets, and the numbers let it pass over those that it has.
 */
public final class EdgeIds {
  /** A vertex with fewer edges is not worth numbering. */
  public static final int LARGE = 12;

  private static final int ID_BYTES = 40;

  private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap(0);

  /** By id: the rank of the last vertex that took the edge over. */
  private int[] takenBy = IntArrays.EMPTY_ARRAY;

  /** An estimate of its memory. */
  public long bytes() {
    return (long) ID_BYTES * ids.size();
  }

  /** The id of each edge of a vertex. */
  public int[] of(Vertex vertex) {
    if (vertex.ids.length == 0) {
      vertex.ids = new int[vertex.states.length];
      for (int edge = 0; edge < vertex.ids.length; edge++) {
        long key = (long) vertex.targets[edge].rank << Integer.SIZE | vertex.states[edge].id();
        int id = ids.getOrDefault(key, ids.size());
        if (id == ids.size()) {
          ids.put(key, id);
        }
        vertex.ids[edge] = id;
      }
      takenBy = IntArrays.grow(takenBy, ids.size());
    }
    return vertex.ids;
  }

  /**
   * Takes for the vertex of some rank the first of some edges that it lacks, from an index on.
   * Returns its index, or else the number of edges.
   */
  public int takeNext(int[] edges, int from, int rank) {
    int i = from;
    while (i < edges.length && takenBy[edges[i]] == rank) {
      i++;
    }
    if (i < edges.length) {
      takenBy[edges[i]] = rank;
    }
    return i;
  }
}

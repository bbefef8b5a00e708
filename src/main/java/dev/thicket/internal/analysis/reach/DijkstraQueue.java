package dev.thicket.internal.analysis.reach;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** The distances and the queue of Dijkstra's search, over vertices that are numbered. */
public final class DijkstraQueue {
  private final int[] distances;

  /** A distance, and below it a vertex. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  public DijkstraQueue(int vertices) {
    distances = new int[vertices];
    Arrays.fill(distances, TransitionCosts.INFINITE);
  }

  /** Whether this is less than the vertex had. */
  public boolean offer(int vertex, int distance) {
    if (distance >= distances[vertex]) {
      return false;
    }
    distances[vertex] = distance;
    queue.enqueue((long) distance << Integer.SIZE | vertex);
    return true;
  }

  /** The nearest vertex that has not been taken, whose distance is now final; -1 at the end. */
  public int take() {
    while (!queue.isEmpty()) {
      long next = queue.dequeueLong();
      if (next >> Integer.SIZE == distances[(int) next]) {
        return (int) next;
      }
    }
    return -1;
  }

  /** {@link TransitionCosts#INFINITE} if the vertex has not been offered one. */
  public int distance(int vertex) {
    return distances[vertex];
  }
}

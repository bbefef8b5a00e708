package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.base.util.IntPairs;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** The distances and the queue of Dijkstra's search, over vertices that are numbered. */
public final class DijkstraQueue {
  private final int[] distances;

  /** {@link IntPairs} of a distance and a vertex. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  public DijkstraQueue(int vertices) {
    distances = new int[vertices];
    Arrays.fill(distances, TransitionCosts.INFINITE);
  }

  /** Gives a vertex a distance if that is less than it had, and returns whether it was. */
  public boolean offer(int vertex, int distance) {
    if (distance >= distances[vertex]) {
      return false;
    }
    distances[vertex] = distance;
    queue.enqueue(IntPairs.of(distance, vertex));
    return true;
  }

  /** The nearest vertex that has not been taken, whose distance is now final; -1 at the end. */
  public int take() {
    while (!queue.isEmpty()) {
      long next = queue.dequeueLong();
      if (IntPairs.first(next) == distances[IntPairs.second(next)]) {
        return IntPairs.second(next);
      }
    }
    return -1;
  }

  /** {@link TransitionCosts#INFINITE} if the vertex has not been offered one. */
  public int distance(int vertex) {
    return distances[vertex];
  }
}

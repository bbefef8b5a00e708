package dev.thicket.internal.engine.relational.recognizer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * The kinds of vertex on which {@link StackInclusion} has often used all its steps in vain, and no
 * longer tries. A kind is the states of the edges, so a vertex that has grown is tried again. It is
 * safe to share between threads.
 */
final class FailedProofs {
  private static final int MAX_FAILURES = 8;
  private static final int MAX_KINDS = 1_024;

  private final ConcurrentMap<IntList, Integer> failures = new ConcurrentHashMap<>();

  boolean isHopeless(List<DagEdge> edges) {
    return !failures.isEmpty() && failures.getOrDefault(kind(edges), 0) >= MAX_FAILURES;
  }

  void add(List<DagEdge> edges) {
    if (failures.size() >= MAX_KINDS) {
      failures.clear();
    }
    failures.merge(kind(edges), 1, Integer::sum);
  }

  private static IntList kind(List<DagEdge> edges) {
    IntList states = new IntArrayList(edges.size());
    for (DagEdge edge : edges) {
      states.add(edge.state().id());
    }
    return states;
  }
}

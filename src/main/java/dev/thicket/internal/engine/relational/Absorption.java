package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Nesting;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets each edge with a final state take over its target's edges (Proposition 11), so that no phase
 * follows a chain of edges, and right recursion stays linear.
 *
 * <p>This is the cubic part of the plain algorithm, and on dense input nearly every edge taken over
 * is there already. So the edges of a large target get ids, by which those are passed over, and
 * their terms are left to a {@link Nesting}.
 */
final class Absorption {
  /** A target with fewer edges is not worth that. */
  private static final int LARGE = 12;

  private static final int ID_BYTES = 40;

  private final UnfoldedStack unfolding;
  private final SubstitutionRecorder recorder;
  private final Meter meter;
  private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap(0);

  /** By id: the rank of the last vertex that took the edge over from a large target. */
  private int[] takenBy = IntArrays.EMPTY_ARRAY;

  Absorption(UnfoldedStack unfolding, SubstitutionRecorder recorder, Meter meter) {
    this.unfolding = unfolding;
    this.recorder = recorder;
    this.meter = meter;
  }

  /** An estimate of its memory. */
  long bytes() {
    return (long) ID_BYTES * ids.size();
  }

  /** The vertex to use in place of a new one, whose rank is positive. */
  Vertex absorb(Vertex direct) {
    EdgeSet all = new EdgeSet(recorder);
    List<Nesting.Source> sources = new ArrayList<>();
    for (int edge = 0; edge < direct.states.length; edge++) {
      AtomicState state = direct.states[edge];
      Vertex target = direct.targets[edge];
      int inner = direct.annotations[edge];
      if (!state.isSpent()) {
        all.add(state, target, SubstitutionRecorder.COPY, Substitution.NO_ANNOTATION, inner);
      }
      Wrap exit = state.exit();
      if (exit == null) {
        continue;
      }
      unfolding.reveal(target);
      meter.spend(target.states.length);
      int wrap = recorder.number(exit);
      if (target.states.length >= LARGE && recorder.takesNestings()) {
        Nesting.Source source = new Nesting.Source(ids(target), target.annotations, wrap, inner);
        takeNewEdges(target, source, direct.rank, all);
        sources.add(source);
      } else {
        for (int i = 0; i < target.states.length; i++) {
          all.add(target.states[i], target.targets[i], wrap, target.annotations[i], inner);
        }
      }
    }
    Vertex vertex = all.toVertex(direct.rank, !sources.isEmpty());
    if (!sources.isEmpty()) {
      recorder.add(new Nesting(vertex.annotations[0], ids(vertex), sources));
    }
    return vertex;
  }

  private void takeNewEdges(Vertex target, Nesting.Source source, int rank, EdgeSet all) {
    int[] edges = source.edges();
    for (int i = nextNew(edges, 0, rank); i < edges.length; i = nextNew(edges, i + 1, rank)) {
      takenBy[edges[i]] = rank;
      all.add(
          target.states[i],
          target.targets[i],
          source.wrap(),
          target.annotations[i],
          source.inner());
    }
  }

  private int nextNew(int[] edges, int from, int rank) {
    int i = from;
    while (i < edges.length && takenBy[edges[i]] == rank) {
      i++;
    }
    return i;
  }

  private int[] ids(Vertex vertex) {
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
}

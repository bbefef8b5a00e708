package dev.thicket.internal.relational;

import dev.thicket.internal.closure.AtomicState;
import dev.thicket.internal.closure.Wrap;
import dev.thicket.internal.trace.Recorder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;

/**
 * The edges of a vertex in the making. Those with the same state and target are one, and add up.
 */
final class EdgeSet {
  private final Recorder recorder;
  private final Long2IntMap indices = new Long2IntOpenHashMap(8);
  private final ObjectArrayList<AtomicState> states = new ObjectArrayList<>();
  private final ObjectArrayList<Vertex> targets = new ObjectArrayList<>();
  private final IntArrayList chains = new IntArrayList();

  EdgeSet(Recorder recorder) {
    this.recorder = recorder;
    indices.defaultReturnValue(-1);
  }

  void add(AtomicState state, Vertex target, Wrap wrap, int outer, int inner) {
    int edge = edge(state, target);
    chains.set(edge, recorder.add(chains.getInt(edge), wrap, outer, inner));
  }

  void add(AtomicState state, Vertex target, int label) {
    int edge = edge(state, target);
    chains.set(edge, recorder.add(chains.getInt(edge), label));
  }

  Vertex toVertex(int rank) {
    Vertex vertex = new Vertex(rank);
    vertex.states = states.toArray(new AtomicState[0]);
    vertex.targets = targets.toArray(new Vertex[0]);
    vertex.labels = new int[chains.size()];
    for (int edge = 0; edge < chains.size(); edge++) {
      vertex.labels[edge] = recorder.sum(chains.getInt(edge));
    }
    return vertex;
  }

  private int edge(AtomicState state, Vertex target) {
    int known = indices.putIfAbsent((long) target.rank << Integer.SIZE | state.id(), states.size());
    if (known >= 0) {
      return known;
    }
    states.add(state);
    targets.add(target);
    chains.add(Recorder.NO_TERMS);
    return states.size() - 1;
  }
}

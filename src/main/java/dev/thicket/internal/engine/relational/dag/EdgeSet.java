package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a vertex in the making. Those with the same state and target are one, and add up.
 */
public final class EdgeSet {

  /** Up to so many edges, which is nearly always, one is found by looking at each. */
  private static final int FEW = 8;

  private AtomicState[] states = new AtomicState[FEW / 2];
  private Vertex[] targets = new Vertex[states.length];
  private int[] chains = new int[states.length];
  private int size;

  /** Beyond a few edges: open addressing, at most half full, of each edge's index plus one. */
  private int @Nullable [] slots;

  /** Adds an edge that has no annotation, unless it is there. */
  public void add(AtomicState state, Vertex target) {
    edge(state, target);
  }

  /**
   * Adds a term to an edge's annotation; the last arguments are those of {@link
   * SubstitutionRecorder#add}.
   */
  public void add(
      SubstitutionRecorder recorder,
      AtomicState state,
      Vertex target,
      int wrap,
      int outer,
      int inner) {
    int edge = edge(state, target);
    chains[edge] = recorder.add(chains[edge], wrap, outer, inner);
  }

  /** A vertex with these edges, whose annotations mean nothing. */
  public Vertex toVertex(int rank) {
    // Until the JIT has optimized it, Arrays.copyOf makes an array of objects by reflection.
    Vertex vertex = new Vertex(rank, new AtomicState[size], new Vertex[size], new int[size]);
    for (int edge = 0; edge < size; edge++) {
      vertex.states[edge] = states[edge];
      vertex.targets[edge] = targets[edge];
    }
    return vertex;
  }

  /** The last argument is that of {@link SubstitutionRecorder#sum}. */
  public Vertex toVertex(SubstitutionRecorder recorder, int rank, boolean isOpen) {
    Vertex vertex = toVertex(rank);
    for (int edge = 0; edge < size; edge++) {
      vertex.annotations[edge] = recorder.sum(chains[edge], isOpen);
    }
    return vertex;
  }

  /** The index of an edge, which is added if it is new. */
  private int edge(AtomicState state, Vertex target) {
    int edge = indexOf(state, target);
    if (edge >= 0) {
      return edge;
    }
    if (size == states.length) {
      grow();
    }
    states[size] = state;
    targets[size] = target;
    chains[size] = SubstitutionRecorder.NO_TERMS;
    if (slots != null) {
      slots[slot(slots, state, target)] = size + 1;
    }
    return size++;
  }

  private int indexOf(AtomicState state, Vertex target) {
    if (slots != null) {
      return slots[slot(slots, state, target)] - 1;
    }
    int edge = size - 1;
    while (edge >= 0 && (states[edge] != state || targets[edge] != target)) {
      edge--;
    }
    return edge;
  }

  /** The slot that has an edge, or else the free one where it belongs. */
  private int slot(int[] table, AtomicState state, Vertex target) {
    int hash = (target.rank * 0x9E3779B1 + state.id()) * 0x85EBCA6B;
    int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    for (int edge; (edge = table[slot] - 1) >= 0; slot = (slot + 1) & (table.length - 1)) {
      if (targets[edge] == target && states[edge] == state) {
        break;
      }
    }
    return slot;
  }

  private void grow() {
    states = Arrays.copyOf(states, 2 * size);
    targets = Arrays.copyOf(targets, 2 * size);
    chains = Arrays.copyOf(chains, 2 * size);
    if (size >= FEW) {
      int[] table = new int[8 * size];
      for (int edge = 0; edge < size; edge++) {
        table[slot(table, states[edge], targets[edge])] = edge + 1;
      }
      slots = table;
    }
  }
}

package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import java.util.Arrays;

/**
 * The edges of a vertex in the making. Those with the same state and target are one, and add up.
 */
public final class EdgeSet {

  private AtomicState[] states = new AtomicState[4];
  private Vertex[] targets = new Vertex[states.length];
  private int[] chains = new int[states.length];
  private int size;

  /** Open addressing, at most half full: the index of each edge, plus one. */
  private int[] slots = new int[2 * states.length];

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
    Vertex vertex = new Vertex(rank);
    vertex.states = Arrays.copyOf(states, size);
    vertex.targets = Arrays.copyOf(targets, size);
    vertex.annotations = new int[size];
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

  private int edge(AtomicState state, Vertex target) {
    int slot = slot(state, target);
    if (slots[slot] == 0) {
      if (size == states.length) {
        grow();
        slot = slot(state, target);
      }
      states[size] = state;
      targets[size] = target;
      chains[size] = SubstitutionRecorder.NO_TERMS;
      slots[slot] = ++size;
    }
    return slots[slot] - 1;
  }

  /** The slot that has an edge, or else the free one where it belongs. */
  private int slot(AtomicState state, Vertex target) {
    int hash = (target.rank * 0x9E3779B1 + state.id()) * 0x85EBCA6B;
    int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    for (int edge; (edge = slots[slot] - 1) >= 0; slot = (slot + 1) & (slots.length - 1)) {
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
    slots = new int[8 * size];
    for (int edge = 0; edge < size; edge++) {
      slots[slot(states[edge], targets[edge])] = edge + 1;
    }
  }
}

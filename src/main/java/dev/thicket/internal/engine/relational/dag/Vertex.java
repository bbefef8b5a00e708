package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.grammar.network.EnclosingRules;
import dev.thicket.internal.grammar.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of the DAG: a relation, as the union over its edges of an atomic state followed by the
 * target's relation (Proposition 12). No edge is ever added to one.
 *
 * <p>The <i>top</i> vertex has one edge for each state that has just been shifted into, which
 * carries the initial state of its closure. Every other vertex is what lies under one such
 * <i>hole</i>.
 */
public final class Vertex {
  private static final AtomicState[] NO_STATES = {};
  private static final Vertex[] NO_TARGETS = {};
  private static final int[] NO_NUMBERS = {};

  /** Greater than that of any vertex that it reaches, and different within one DAG. */
  public final int rank;

  /** The edges. They are empty only while this is the frontier of an {@link UnfoldedStack}. */
  public AtomicState[] states;

  public Vertex[] targets;
  public int[] annotations;

  /** The {@link EdgeIds} of the edges, once they have been needed. */
  int[] ids = NO_NUMBERS;

  /** A vertex that is yet to be unfolded. */
  Vertex(int rank) {
    this(rank, NO_STATES, NO_TARGETS, NO_NUMBERS);
  }

  Vertex(int rank, AtomicState[] states, Vertex[] targets, int[] annotations) {
    this.rank = rank;
    this.states = states;
    this.targets = targets;
    this.annotations = annotations;
  }

  /** Whether some atomic state is on more than so many edges. */
  public boolean hasMoreAlike(int most) {
    if (states.length <= most) {
      return false;
    }
    int[] sorted = new int[states.length];
    for (int edge = 0; edge < sorted.length; edge++) {
      sorted[edge] = states[edge].id();
    }
    Arrays.sort(sorted);
    for (int i = most; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - most]) {
        return true;
      }
    }
    return false;
  }

  /** Of a top vertex: the rule that most edges under it belong to, where ambiguity piles up. */
  public @Nullable String busiestRule(Network network) {
    IntList corners = new IntArrayList();
    for (Vertex vertex : targets) {
      for (AtomicState state : vertex.states) {
        if (state.corner() >= 0) {
          corners.add(state.corner());
        }
      }
    }
    return EnclosingRules.commonest(network, corners);
  }
}

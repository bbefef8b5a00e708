package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.trace.Substitution;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Computes the relation after a token from the one before it: the paper's Algorithm 8. A subclass
 * says what an edge keeps of its derivations, and how edges become a vertex.
 *
 * <p>The paper shifts, and then derives by every state under a nullable target. Here that second
 * half waits for the next token and comes first, so that it derives only by the states that can
 * read it.
 */
public abstract class Phase {
  protected final Closures closures;
  protected final UnfoldedStack unfolding;
  protected final Meter meter;

  protected Phase(Closures closures, UnfoldedStack unfolding, Meter meter) {
    this.closures = closures;
    this.unfolding = unfolding;
    this.meter = meter;
  }

  /** Prepares for a phase, and returns the bytes that earlier ones hold beside the DAG. */
  protected abstract long begin();

  /** Adds the edge that a shift leaves on a vertex. */
  protected abstract void addShift(EdgeSet edges, Derivative derivative, Vertex under);

  /** Adds the edge that is left when a hole is nulled, and an edge under it returns. */
  protected abstract void addReturn(
      EdgeSet edges, Derivative derivative, int hole, Vertex under, int edge);

  /** The vertex for some edges, each of which takes over its target's edges if it is final. */
  protected abstract Vertex vertex(EdgeSet derived);

  /** The top vertex after a symbol, or null if no stack can read it. */
  public final @Nullable Vertex advance(Vertex top, int symbol) {
    try {
      meter.grant(1);
      closures.network().model().limits().checkMemory(begin() + unfolding.edgeIds().bytes());
      SortedMap<Integer, EdgeSet> holes = derive(top, symbol);
      return holes.isEmpty() ? null : union(holes);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.inRule(top.busiestRule(closures.network()));
    }
  }

  /** By each state that a token can be shifted into, the edges under it. */
  protected SortedMap<Integer, EdgeSet> derive(Vertex top, int type) {
    SortedMap<Integer, EdgeSet> returned = new TreeMap<>();
    SortedMap<Integer, EdgeSet> shifted = new TreeMap<>();
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      if (closure.reads(type)) {
        shift(closure, top.targets[edge], type, shifted);
      }
      if (closure.isNullable()) {
        complete(closure.root(), top.targets[edge], type, returned);
      }
    }
    for (Map.Entry<Integer, EdgeSet> hole : returned.entrySet()) {
      shift(closures.of(hole.getKey()), vertex(hole.getValue()), type, shifted);
    }
    return shifted;
  }

  /** Nulls a hole, and derives what lies under it by each state that can read the token. */
  private void complete(int hole, Vertex under, int type, Map<Integer, EdgeSet> returned) {
    unfolding.reveal(under);
    meter.spend(under.states.length);
    for (int edge = 0; edge < under.states.length; edge++) {
      for (Derivative derivative : under.states[edge].returns()) {
        if (derivative.first().get(type)) {
          addReturn(edgesUnder(derivative, returned), derivative, hole, under, edge);
        }
      }
    }
  }

  private void shift(AtomicClosure closure, Vertex under, int type, Map<Integer, EdgeSet> shifted) {
    for (Derivative derivative : closure.shifts(type)) {
      addShift(edgesUnder(derivative, shifted), derivative, under);
    }
  }

  private static EdgeSet edgesUnder(Derivative derivative, Map<Integer, EdgeSet> holes) {
    EdgeSet edges = holes.get(derivative.hole());
    if (edges == null) {
      edges = new EdgeSet();
      holes.put(derivative.hole(), edges);
    }
    return edges;
  }

  /** Prepends to each vertex the closure of its hole. */
  private Vertex union(SortedMap<Integer, EdgeSet> holes) {
    AtomicState[] states = new AtomicState[holes.size()];
    Vertex[] targets = new Vertex[states.length];
    int edge = 0;
    for (Map.Entry<Integer, EdgeSet> hole : holes.entrySet()) {
      states[edge] = closures.of(hole.getKey()).initial();
      targets[edge++] = vertex(hole.getValue());
    }
    Vertex top = new Vertex(unfolding.nextRank());
    top.states = states;
    top.targets = targets;
    top.annotations = new int[states.length];
    Arrays.fill(top.annotations, Substitution.NO_ANNOTATION);
    return top;
  }
}

package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.trace.Substitution;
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
      closures.network().model().limits().checkMemory(begin() + unfolding.bytes());
      HoleEdges holes = derive(top, symbol);
      return holes.size() == 0 ? null : union(holes);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.inRule(top.busiestRule(closures.network()));
    }
  }

  /** By each state that a token can be shifted into, the edges under it. */
  protected HoleEdges derive(Vertex top, int type) {
    HoleEdges returned = new HoleEdges();
    HoleEdges shifted = new HoleEdges();
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      if (closure.reads(type)) {
        shift(closure, top.targets[edge], type, shifted);
      }
      if (closure.isNullable()) {
        complete(closure.root(), top.targets[edge], type, returned);
      }
    }
    for (int i = 0; i < returned.size(); i++) {
      shift(closures.of(returned.holeAt(i)), vertex(returned.edgesAt(i)), type, shifted);
    }
    return shifted;
  }

  /** Nulls a hole, and derives what lies under it by each state that can read the token. */
  private void complete(int hole, Vertex under, int type, HoleEdges returned) {
    unfolding.reveal(under);
    meter.spend(under.states.length);
    for (int edge = 0; edge < under.states.length; edge++) {
      if (!under.states[edge].returnsWith(type)) {
        continue;
      }
      for (Derivative derivative : under.states[edge].returns()) {
        if (derivative.first().get(type)) {
          addReturn(returned.under(derivative.hole()), derivative, hole, under, edge);
        }
      }
    }
  }

  private void shift(AtomicClosure closure, Vertex under, int type, HoleEdges shifted) {
    for (Derivative derivative : closure.shifts(type)) {
      addShift(shifted.under(derivative.hole()), derivative, under);
    }
  }

  /** Prepends to each vertex the closure of its hole. */
  private Vertex union(HoleEdges holes) {
    AtomicState[] states = new AtomicState[holes.size()];
    Vertex[] targets = new Vertex[states.length];
    int[] annotations = new int[states.length];
    for (int edge = 0; edge < states.length; edge++) {
      states[edge] = closures.of(holes.holeAt(edge)).initial();
      targets[edge] = vertex(holes.edgesAt(edge));
      annotations[edge] = Substitution.NO_ANNOTATION;
    }
    return new Vertex(unfolding.nextRank(), states, targets, annotations);
  }
}

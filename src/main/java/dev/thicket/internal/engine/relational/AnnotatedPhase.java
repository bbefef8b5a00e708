package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.EdgeSet;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Computes the relation after a token from the one before it: the paper's Algorithm 8.
 *
 * <p>The paper shifts, and then derives by every state under a nullable target. Here that second
 * half waits for the next token and comes first, so that it derives only by the states that can
 * read it.
 */
final class AnnotatedPhase implements Phase {
  private final Closures closures;
  private final UnfoldedStack unfolding;
  private final SubstitutionRecorder recorder;
  private final Meter meter;
  private final Absorption absorption;

  AnnotatedPhase(Closures closures, UnfoldedStack unfolding, SubstitutionRecorder recorder) {
    this.closures = closures;
    this.unfolding = unfolding;
    this.recorder = recorder;
    meter = new Meter(closures.network().model().limits());
    absorption = new Absorption(unfolding, recorder, meter);
  }

  @Override
  public @Nullable Vertex advance(Vertex top, int type) {
    try {
      return derive(top, type);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.inRule(top.busiestRule(closures.network()));
    }
  }

  private @Nullable Vertex derive(Vertex top, int type) {
    meter.grant(1);
    closures.network().model().limits().checkMemory(recorder.bytes() + unfolding.edgeIds().bytes());
    recorder.beginPhase();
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
      shift(closures.of(hole.getKey()), absorb(hole.getValue()), type, shifted);
    }
    return shifted.isEmpty() ? null : union(shifted);
  }

  /** Nulls a hole, and derives what lies under it by each state that can read the token. */
  private void complete(int hole, Vertex under, int type, SortedMap<Integer, EdgeSet> returned) {
    unfolding.reveal(under);
    meter.spend(under.states.length);
    for (int edge = 0; edge < under.states.length; edge++) {
      for (Derivative derivative : under.states[edge].returns()) {
        if (derivative.first().get(type)) {
          edgesUnder(derivative, returned)
              .add(
                  recorder,
                  derivative.next(),
                  under.targets[edge],
                  recorder.number(derivative.wrap()),
                  Substitution.withHole(hole),
                  under.annotations[edge]);
        }
      }
    }
  }

  private void shift(
      AtomicClosure closure, Vertex under, int type, SortedMap<Integer, EdgeSet> shifted) {
    for (Derivative derivative : closure.shifts(type)) {
      edgesUnder(derivative, shifted)
          .add(
              recorder,
              derivative.next(),
              under,
              recorder.number(derivative.wrap()),
              Substitution.NO_ANNOTATION,
              Substitution.NO_ANNOTATION);
    }
  }

  private EdgeSet edgesUnder(Derivative derivative, SortedMap<Integer, EdgeSet> holes) {
    return holes.computeIfAbsent(derivative.hole(), hole -> new EdgeSet());
  }

  private Vertex absorb(EdgeSet derived) {
    return absorption.absorb(derived.toVertex(recorder, unfolding.nextRank(), false));
  }

  /** Prepends to each vertex the closure of its hole. */
  private Vertex union(SortedMap<Integer, EdgeSet> shifted) {
    AtomicState[] states = new AtomicState[shifted.size()];
    Vertex[] targets = new Vertex[states.length];
    int edge = 0;
    for (Map.Entry<Integer, EdgeSet> hole : shifted.entrySet()) {
      states[edge] = closures.of(hole.getKey()).initial();
      targets[edge++] = absorb(hole.getValue());
    }
    Vertex top = new Vertex(unfolding.nextRank());
    top.states = states;
    top.targets = targets;
    top.annotations = new int[states.length];
    Arrays.fill(top.annotations, Substitution.NO_ANNOTATION);
    return top;
  }
}

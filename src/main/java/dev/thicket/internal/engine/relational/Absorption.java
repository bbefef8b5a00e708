package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.closure.Wraps;
import dev.thicket.internal.engine.relational.dag.EdgeIds;
import dev.thicket.internal.engine.relational.dag.EdgeSet;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.trace.Nesting;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets each edge with a final state take over its target's edges (Proposition 11), so that no phase
 * follows a chain of edges, and right recursion stays linear.
 *
 * <p>This is the cubic part of the plain algorithm, and on dense input nearly every edge taken over
 * is there already. So the edges of a large target get {@link EdgeIds}, by which those are passed
 * over, and their terms are left to a {@link Nesting}.
 */
final class Absorption {

  private final UnfoldedStack unfolding;
  private final SubstitutionRecorder recorder;
  private final Meter meter;

  Absorption(UnfoldedStack unfolding, SubstitutionRecorder recorder, Meter meter) {
    this.unfolding = unfolding;
    this.recorder = recorder;
    this.meter = meter;
  }

  /** The vertex to use in place of a new one, whose rank is positive. */
  Vertex absorb(Vertex direct) {
    for (AtomicState state : direct.states) {
      if (state.exit() != null) {
        return withTakenEdges(direct);
      }
    }
    return direct;
  }

  private Vertex withTakenEdges(Vertex direct) {
    EdgeSet all = new EdgeSet();
    List<Nesting.Source> sources = new ArrayList<>();
    for (int edge = 0; edge < direct.states.length; edge++) {
      AtomicState state = direct.states[edge];
      Vertex target = direct.targets[edge];
      int inner = direct.annotations[edge];
      if (!state.isSpent()) {
        all.add(recorder, state, target, Wraps.COPY, Substitution.NO_ANNOTATION, inner);
      }
      Wrap exit = state.exit();
      if (exit == null) {
        continue;
      }
      unfolding.reveal(target);
      meter.spend(target.states.length);
      int wrap = exit.id();
      if (target.states.length >= EdgeIds.LARGE && recorder.takesNestings()) {
        Nesting.Source source =
            new Nesting.Source(unfolding.edgeIds().of(target), target.annotations, wrap, inner);
        takeNewEdges(target, source, direct.rank, all);
        sources.add(source);
      } else {
        for (int i = 0; i < target.states.length; i++) {
          all.add(
              recorder, target.states[i], target.targets[i], wrap, target.annotations[i], inner);
        }
      }
    }
    Vertex vertex = all.toVertex(recorder, direct.rank, !sources.isEmpty());
    if (!sources.isEmpty()) {
      recorder.add(new Nesting(vertex.annotations[0], unfolding.edgeIds().of(vertex), sources));
    }
    return vertex;
  }

  private void takeNewEdges(Vertex target, Nesting.Source source, int rank, EdgeSet all) {
    EdgeIds ids = unfolding.edgeIds();
    int[] edges = source.edges();
    for (int i = ids.takeNext(edges, 0, rank);
        i < edges.length;
        i = ids.takeNext(edges, i + 1, rank)) {

      all.add(
          recorder,
          target.states[i],
          target.targets[i],
          source.wrap(),
          target.annotations[i],
          source.inner());
    }
  }
}

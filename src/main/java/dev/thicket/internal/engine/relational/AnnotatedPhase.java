package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.EdgeSet;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;

/** A phase that keeps every derivation, in the annotations of a {@link Substitution}. */
final class AnnotatedPhase extends Phase {
  private final SubstitutionRecorder recorder;
  private final Absorption absorption;

  AnnotatedPhase(Closures closures, UnfoldedStack unfolding, SubstitutionRecorder recorder) {
    super(closures, unfolding, new Meter(closures.network().model().limits()));
    this.recorder = recorder;
    absorption = new Absorption(unfolding, recorder, meter);
  }

  @Override
  protected long begin() {
    recorder.beginPhase();
    return recorder.bytes();
  }

  @Override
  protected void addShift(EdgeSet edges, Derivative derivative, Vertex under) {
    int wrap = derivative.wrap().id();
    int none = Substitution.NO_ANNOTATION;
    edges.add(recorder, derivative.next(), under, wrap, none, none);
  }

  @Override
  protected void addReturn(EdgeSet edges, Derivative derivative, int hole, Vertex under, int edge) {
    edges.add(
        recorder,
        derivative.next(),
        under.targets[edge],
        derivative.wrap().id(),
        Substitution.withHole(hole),
        under.annotations[edge]);
  }

  @Override
  protected Vertex vertex(EdgeSet derived) {
    return absorption.absorb(derived.toVertex(recorder, unfolding.nextRank(), false));
  }
}

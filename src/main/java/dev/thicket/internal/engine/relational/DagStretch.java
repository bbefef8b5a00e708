package dev.thicket.internal.engine.relational;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Phases computed on the DAG, starting from a stack of factors. A miss of the memo is a stretch of
 * one phase. A longer one is the plain algorithm, which goes on while the DAG has no small factors.
 */
final class DagStretch {
  private final UnfoldedStack unfolding;
  private final SubstitutionRecorder recorder = new SubstitutionRecorder();
  private final Phase phase;
  private Vertex top;
  private int length;

  DagStretch(Closures closures, FactorStack stack) {
    unfolding = new UnfoldedStack(stack);
    phase = new Phase(closures, unfolding, recorder);
    top = unfolding.top;
  }

  /** Reads a token, or refuses it and stays where it is. */
  boolean advance(int type) {
    Vertex next = phase.advance(top, type);
    if (next == null) {
      return false;
    }
    top = next;
    length++;
    return true;
  }

  /** Whether these tokens could be read next. No annotations are recorded from here on. */
  boolean canRead(IntList types) {
    recorder.stop();
    Vertex next = top;
    for (int i = 0; next != null && i < types.size(); i++) {
      next = phase.advance(next, types.getInt(i));
    }
    return next != null;
  }

  void stopRecording() {
    recorder.stop();
  }

  /** The number of tokens read. */
  int length() {
    return length;
  }

  /** The number of factors that the stretch has taken off the stack. */
  int depth() {
    return unfolding.depth();
  }

  /** What goes on the stack in their place; null if that has a factor too large. */
  @Nullable Factorization factorize() {
    return Factorization.of(top, unfolding.frontier());
  }

  Substitution substitution(Factorization result) {
    return recorder.finish(unfolding.widths(), result.widths(), result.annotations());
  }
}

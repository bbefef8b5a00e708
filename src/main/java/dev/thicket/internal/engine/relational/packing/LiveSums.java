package dev.thicket.internal.engine.relational.packing;

import dev.thicket.internal.engine.relational.trace.Nesting;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/** Finds the sums of a trace that the accepting annotation needs, from the last step back. */
final class LiveSums {
  /**
   * The mark of a live annotation has its lowest bit set, and above that the wrap that nests it.
   */
  private static final int DEAD = 0;

  /** The live sums of all steps, the last first. */
  final IntArrayList sums = new IntArrayList();

  /**
   * The id of the wrap that nests each in a live term, or else {@link
   * dev.thicket.internal.engine.relational.closure.Wraps#COPY}.
   */
  final IntArrayList wraps = new IntArrayList();

  /** Where the sums of each step end. */
  final int[] ends;

  /** The marks of the current step's annotations, each at {@code inputs + annotation}. */
  private int[] marks = IntArrays.EMPTY_ARRAY;

  private int inputs;

  /** By id: whether an edge of the current {@link Nesting} is live, as 1 or 0. */
  private int[] liveEdges = IntArrays.EMPTY_ARRAY;

  LiveSums(Trace trace) {
    ends = new int[trace.stepCount + 1];
    BitSet slots = new BitSet(); // The live annotations on the stack, from its bottom.
    slots.set(0);
    int height = Trace.RESTING_ANNOTATIONS;
    for (int index = trace.stepCount - 1; index >= 0; index--) {
      Substitution step = trace.step(index);
      inputs = step.inputCount;
      marks = new int[inputs + step.sumCount()];
      int base = height - step.outputCount;
      for (int slot = slots.nextSetBit(base); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        mark(step.outputs[height - 1 - slot]);
      }
      markSums(step);
      ends[index] = sums.size();
      slots.clear(base, height);
      height = base + inputs;
      for (int slot = base; slot < height; slot++) {
        if (marks[slot - base] != DEAD) {
          slots.set(slot);
        }
      }
    }
  }

  private void markSums(Substitution step) {
    int nesting = step.nestings.size() - 1;
    for (int sum = step.sumCount() - 1; sum >= 0; sum--) {
      if (marks[inputs + sum] != DEAD) {
        sums.add(sum);
        wraps.add(marks[inputs + sum] >> 1);
        markTerms(step, sum);
      }
      if (nesting >= 0 && step.nestings.get(nesting).firstSum() == sum) {
        markSources(step.nestings.get(nesting--));
      }
    }
  }

  private void markTerms(Substitution step, int sum) {
    for (int term = step.firstTerm(sum); term < step.firstTerm(sum + 1); term++) {
      if (step.outer(term) == Substitution.NO_ANNOTATION) {
        mark(step.inner(term));
      } else {
        mark(step.outer(term));
        markNested(step.inner(term), step.wrapId(term));
      }
    }
  }

  private void markSources(Nesting nesting) {
    int[] edges = nesting.edges();
    int any = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      liveEdges = IntArrays.grow(liveEdges, edges[edge] + 1);
      liveEdges[edges[edge]] = marks[inputs + nesting.firstSum() + edge] & 1;
      any |= liveEdges[edges[edge]];
    }
    for (int i = 0; any != 0 && i < nesting.sources().size(); i++) {
      Nesting.Source source = nesting.sources().get(i);
      if (markLiveEdges(source.edges(), source.annotations())) {
        markNested(source.inner(), source.wrap());
      }
    }
  }

  private boolean markLiveEdges(int[] edges, int[] annotations) {
    int any = 0;
    for (int i = 0; i < edges.length; i++) {
      int live = liveEdges[edges[i]];
      marks[inputs + annotations[i]] |= live;
      any |= live;
    }
    return any != 0;
  }

  private void mark(int annotation) {
    if (annotation != Substitution.NO_ANNOTATION) {
      marks[inputs + annotation] |= 1;
    }
  }

  /** A sum is nested only in its own phase, and always with the same wrap. */
  private void markNested(int sum, int wrap) {
    marks[inputs + sum] = wrap << 1 | 1;
  }
}

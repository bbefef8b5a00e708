package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import dev.thicket.internal.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Performs the substitutions of a trace in the free semiring, which gives the packed forest. A
 * backward pass marks the sums that the accepting label needs. A forward pass hands the transitions
 * in their wraps, with their positions, to a {@link Chart}.
 */
final class TracePacker {
  private final Trace trace;
  private final Chart chart;

  /** The live sums of all steps, the last first, and where each step's end. */
  private final IntArrayList live = new IntArrayList();

  private final int[] liveEnds;

  /** The first token of each label on the stack, and of each sum of the current step. */
  private final IntArrayList stackStarts = new IntArrayList(new int[Trace.RESTING_LABELS]);

  private final IntArrayList sumStarts = new IntArrayList();

  private TracePacker(Trace trace) {
    this.trace = trace;
    chart = new Chart(trace.closures.network(), trace.tokenCount);
    liveEnds = new int[trace.stepCount + 1];
  }

  static PackedForest pack(Trace trace) {
    TracePacker packer = new TracePacker(trace);
    packer.markLive();
    int token = 0;
    for (int step = 0; step < trace.stepCount; step++) {
      packer.replay(step, token);
      token += trace.step(step).phases.length;
    }
    return packer.chart.finish();
  }

  private void markLive() {
    BitSet slots = new BitSet(); // The live labels on the stack, from its bottom.
    slots.set(0);
    int height = Trace.RESTING_LABELS;
    BitSet sums = new BitSet();
    for (int index = trace.stepCount - 1; index >= 0; index--) {
      Substitution step = trace.step(index);
      int base = height - step.outputs.length;
      IntArrayList wanted = new IntArrayList();
      for (int slot = slots.nextSetBit(base); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        wanted.add(step.outputs[height - 1 - slot]);
      }
      slots.clear(base, height);
      height = base + step.inputCount;
      for (int i = 0; i < wanted.size(); i++) {
        mark(wanted.getInt(i), sums, slots, height);
      }
      for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
        live.add(sum);
        for (int term = step.firstTerm(sum);
            term < step.firstTerm(sum + 1);
            term += Substitution.TERM) {
          mark(step.outer(term), sums, slots, height);
          mark(step.inner(term), sums, slots, height);
        }
      }
      sums.clear();
      liveEnds[index] = live.size();
    }
  }

  private static void mark(int label, BitSet sums, BitSet slots, int height) {
    if (label >= 0) {
      sums.set(label);
    } else if (label != Substitution.NO_LABEL) {
      slots.set(height - 1 - ~label);
    }
  }

  private void replay(int index, int firstToken) {
    Substitution step = trace.step(index);
    sumStarts.size(step.sumCount());
    int next = liveEnds[index] - 1;
    for (int phase = 0; phase < step.phases.length; phase++) {
      int end = phase + 1 < step.phases.length ? step.phases[phase + 1] : step.sumCount();
      for (; next >= liveEnds[index + 1] && live.getInt(next) < end; next--) {
        int sum = live.getInt(next);
        for (int term = step.firstTerm(sum);
            term < step.firstTerm(sum + 1);
            term += Substitution.TERM) {
          sumStarts.set(sum, report(step, term, firstToken + phase));
        }
      }
      chart.endPhase();
    }
    int[] outputStarts = new int[step.outputs.length];
    for (int i = 0; i < outputStarts.length; i++) {
      outputStarts[outputStarts.length - 1 - i] = start(step.outputs[i]);
    }
    stackStarts.size(stackStarts.size() - step.inputCount);
    stackStarts.addElements(stackStarts.size(), outputStarts);
  }

  /** Tells the chart of a term in the phase of a token, and returns the term's first token. */
  private int report(Substitution step, int term, int token) {
    Wrap wrap = step.wrap(term);
    if (wrap instanceof Wrap.Shift shift) {
      chart.shift(shift.shift());
      chart.climb(shift.above(), token);
      return token;
    }
    int start = start(step.inner(term));
    if (wrap instanceof Wrap.Return back) {
      chart.nullHole(step.hole(term));
      chart.climb(back.below(), start);
      chart.call(back.call(), start);
      chart.climb(back.above(), start);
    } else if (wrap instanceof Wrap.Nest nest) {
      chart.climb(nest.climb(), start);
      return start(step.outer(term));
    }
    return start;
  }

  private int start(int label) {
    if (label == Substitution.NO_LABEL) {
      return 0;
    }
    return label >= 0
        ? sumStarts.getInt(label)
        : stackStarts.getInt(stackStarts.size() - 1 - ~label);
  }
}

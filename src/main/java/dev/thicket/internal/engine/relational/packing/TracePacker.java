package dev.thicket.internal.engine.relational.packing;

import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.result.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Performs the substitutions of a trace in the free semiring, which gives the packed forest. It
 * hands the transitions in the wraps of the {@link LiveSums}, with their positions, to a {@link
 * Chart}.
 */
public final class TracePacker {
  private final Trace trace;
  private final Chart chart;

  private final LiveSums live;

  /** The first token of each annotation on the stack, and of each sum of the current step. */
  private final IntArrayList stackStarts = new IntArrayList(new int[Trace.RESTING_ANNOTATIONS]);

  private final IntArrayList sumStarts = new IntArrayList();

  private TracePacker(Trace trace) {
    this.trace = trace;
    chart = new Chart(trace.closures.network());
    live = new LiveSums(trace);
  }

  public static PackedForest pack(Trace trace) {
    TracePacker packer = new TracePacker(trace);
    int token = 0;
    for (int step = 0; step < trace.stepCount; step++) {
      packer.replay(step, token);
      token += trace.step(step).phases.length;
    }
    int root = packer.chart.endPart(trace.closures.network().start(), 0);
    return packer.chart.finish(IntList.of(root));
  }

  private void replay(int index, int firstToken) {
    Substitution step = trace.step(index);
    sumStarts.size(step.sumCount());
    int next = live.ends[index] - 1;
    for (int phase = 0; phase < step.phases.length; phase++) {
      int end = phase + 1 < step.phases.length ? step.phases[phase + 1] : step.sumCount();
      for (; next >= live.ends[index + 1] && live.sums.getInt(next) < end; next--) {
        int sum = live.sums.getInt(next);
        int first = step.firstTerm(sum);
        int last = step.firstTerm(sum + 1);
        for (int term = first; term < last; term++) {
          report(step, term, firstToken + phase);
        }
        sumStarts.set(sum, start(step, first, firstToken + phase));
        if (step.wraps[live.wraps.getInt(next)] instanceof Wrap.Nest nest) {
          chart.climb(nest.climb(), start(sum));
        }
      }
      if (firstToken + phase < trace.tokenCount - 1) {
        chart.endPhase();
      }
    }
    int[] outputStarts = new int[step.outputs.length];
    for (int i = 0; i < outputStarts.length; i++) {
      outputStarts[outputStarts.length - 1 - i] = start(step.outputs[i]);
    }
    stackStarts.size(stackStarts.size() - step.inputCount);
    stackStarts.addElements(stackStarts.size(), outputStarts);
  }

  /** Tells the chart of a term in the phase of a token, unless it only nests or copies. */
  private void report(Substitution step, int term, int token) {
    Wrap wrap = step.wrap(term);
    if (wrap instanceof Wrap.Shift shift) {
      chart.shift(shift.shift());
      chart.climb(shift.above(), token);
    } else if (wrap instanceof Wrap.Return back) {
      int start = start(step.inner(term));
      chart.nullHole(step.hole(term));
      chart.climb(back.below(), start);
      chart.call(back.call(), start);
      chart.climb(back.above(), start);
    }
  }

  /** The first token of a term, which is that of all terms of its sum. */
  private int start(Substitution step, int term, int token) {
    Wrap wrap = step.wrap(term);
    if (wrap instanceof Wrap.Shift) {
      return token;
    }
    return start(wrap instanceof Wrap.Nest ? step.outer(term) : step.inner(term));
  }

  private int start(int annotation) {
    if (annotation == Substitution.NO_ANNOTATION) {
      return 0;
    }
    return annotation >= 0
        ? sumStarts.getInt(annotation)
        : stackStarts.getInt(stackStarts.size() - 1 - ~annotation);
  }
}

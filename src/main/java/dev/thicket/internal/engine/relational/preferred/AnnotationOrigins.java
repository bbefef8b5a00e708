package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Tells where each annotation of a {@link Trace} comes from. An output of a step is named by a
 * {@code long}, with the step in its upper half.
 *
 * <p>Most inputs have few questions, and their answers lie near. So it searches, until that has
 * cost as much as an index of the whole trace.
 */
final class AnnotationOrigins {
  /** The guard's annotation before the first step, which is only a hole. */
  static final long IDENTITY = -1;

  private final Trace trace;
  private int searched;

  /** The integers of an entry: the numbers of annotations under a step's outputs, and with them. */
  private static final int BASE = 0;

  private static final int HEIGHT = 1;

  /** The step that left the topmost annotation under the outputs. */
  private static final int WRITER_BELOW = 2;

  private static final int ENTRY = 3;

  /** An entry for the start, and then one for each step. */
  private int @Nullable [] index;

  AnnotationOrigins(Trace trace) {
    this.trace = trace;
  }

  static long output(int step, int index) {
    return (long) step << Integer.SIZE | index;
  }

  static int step(long output) {
    return (int) (output >> Integer.SIZE);
  }

  static int index(long output) {
    return (int) output;
  }

  /** The output of an earlier step that is an input of this one. */
  long origin(int step, int input) {
    if (searched < trace.stepCount) {
      return search(step, input);
    }
    if (index == null) {
      index = heights();
    }
    int slot = index[entry(step - 1) + HEIGHT] - 1 - input;
    int writer = writer(index, step - 1, slot);
    return writer < 0 ? IDENTITY : output(writer, index[entry(writer) + HEIGHT] - 1 - slot);
  }

  private long search(int reader, int input) {
    int depth = input;
    for (int step = reader - 1; step >= 0; step--) {
      searched++;
      Substitution phase = trace.step(step);
      if (depth < phase.outputCount) {
        return output(step, depth);
      }
      depth += phase.inputCount - phase.outputCount;
    }
    return IDENTITY;
  }

  private static int entry(int step) {
    return ENTRY * (step + 1);
  }

  private int[] heights() {
    int[] heights = new int[entry(trace.stepCount)];
    int height = Trace.RESTING_ANNOTATIONS;
    heights[entry(-1) + HEIGHT] = height;
    for (int step = 0; step < trace.stepCount; step++) {
      int base = height - trace.step(step).inputCount;
      height = base + trace.step(step).outputCount;
      heights[entry(step) + BASE] = base;
      heights[entry(step) + HEIGHT] = height;
      heights[entry(step) + WRITER_BELOW] = writer(heights, step - 1, Math.max(0, base - 1));
    }
    return heights;
  }

  /** The last step up to {@code latest} that wrote a slot of the stack of annotations, or -1. */
  private static int writer(int[] heights, int latest, int slot) {
    int step = latest;
    while (heights[entry(step) + BASE] > slot) {
      step = heights[entry(step) + WRITER_BELOW];
    }
    return step;
  }
}

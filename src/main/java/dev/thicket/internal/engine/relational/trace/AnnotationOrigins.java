package dev.thicket.internal.engine.relational.trace;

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

  /**
   * Three integers for the start and then for each step: the number of annotations under its
   * outputs, the number with them, and the step that left the topmost annotation under them.
   */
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
    int slot = index[3 * step + 1] - 1 - input;
    int writer = writer(index, step - 1, slot);
    return writer < 0 ? IDENTITY : output(writer, index[3 * writer + 4] - 1 - slot);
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

  private int[] heights() {
    int[] heights = new int[3 * (trace.stepCount + 1)];
    int height = Trace.RESTING_ANNOTATIONS;
    heights[1] = height;
    for (int step = 0; step < trace.stepCount; step++) {
      int base = height - trace.step(step).inputCount;
      height = base + trace.step(step).outputCount;
      heights[3 * step + 3] = base;
      heights[3 * step + 4] = height;
      heights[3 * step + 5] = writer(heights, step - 1, Math.max(0, base - 1));
    }
    return heights;
  }

  /** The last step up to {@code latest} that wrote a slot of the stack of annotations, or -1. */
  private static int writer(int[] heights, int latest, int slot) {
    int step = latest;
    while (heights[3 * step + 3] > slot) {
      step = heights[3 * step + 5];
    }
    return step;
  }
}

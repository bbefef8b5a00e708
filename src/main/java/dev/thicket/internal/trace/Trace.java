package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Closures;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.forest.PackedForest;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The substitutions of an accepted input, in order: its forest in compressed form. Nothing is
 * evaluated while parsing. The readers in this package start from the accepting label, and so visit
 * only labels that are part of a tree.
 *
 * <p>A <i>step</i> is one substitution. An output of a step is named by a {@code long}, with the
 * step in its upper half.
 */
public final class Trace implements Parses {
  /**
   * The labels on the stack before the first step and after the last: the top's and the guard's.
   */
  static final int RESTING_LABELS = 2;

  /** The guard's label before the first step, which is only a hole. */
  static final long IDENTITY = -1;

  final Closures closures;
  final Substitution[] steps;
  final int stepCount;
  final int tokenCount;

  /**
   * Three integers for the start and then for each step: the number of labels under its outputs,
   * the number with them, and the step that left the topmost label under them.
   */
  private final int[] heights;

  /**
   * Takes over the array, of which {@code stepCount} are used. The count includes the end token.
   */
  public Trace(Closures closures, Substitution[] steps, int stepCount, int tokenCount) {
    this.closures = closures;
    this.steps = steps;
    this.stepCount = stepCount;
    this.tokenCount = tokenCount;
    heights = new int[3 * (stepCount + 1)];
    int height = RESTING_LABELS;
    heights[1] = height;
    for (int step = 0; step < stepCount; step++) {
      int base = height - steps[step].inputCount;
      height = base + steps[step].outputCount;
      heights[3 * step + 3] = base;
      heights[3 * step + 4] = height;
      heights[3 * step + 5] = writer(step - 1, Math.max(0, base - 1));
    }
  }

  @Override
  public Optional<BigInteger> quickCount() {
    return isMemoized() ? new TraceCounter(this).count() : Optional.empty();
  }

  @Override
  public PackedForest pack() {
    return TracePacker.pack(this);
  }

  /** Whether each step is one phase, as the quick readers need. */
  boolean isMemoized() {
    return stepCount == tokenCount;
  }

  /** The label whose derivations are the trees. */
  long accepting() {
    return output(stepCount - 1, RESTING_LABELS - 1);
  }

  /** The output of an earlier step that is an input of this one. */
  long origin(int step, int input) {
    int slot = heights[3 * step + 1] - 1 - input;
    int writer = writer(step - 1, slot);
    return writer < 0 ? IDENTITY : output(writer, heights[3 * writer + 4] - 1 - slot);
  }

  /** The last step up to {@code latest} that wrote a slot of the stack of labels, or -1. */
  private int writer(int latest, int slot) {
    int step = latest;
    while (heights[3 * step + 3] > slot) {
      step = heights[3 * step + 5];
    }
    return step;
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
}

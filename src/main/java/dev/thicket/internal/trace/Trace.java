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

  /** For each step: the labels under its outputs, and the step that left the topmost of those. */
  private final int[] bases;

  private final int[] under;

  /**
   * Takes over the array, of which {@code stepCount} are used. The count includes the end token.
   */
  public Trace(Closures closures, Substitution[] steps, int stepCount, int tokenCount) {
    this.closures = closures;
    this.steps = steps;
    this.stepCount = stepCount;
    this.tokenCount = tokenCount;
    bases = new int[stepCount];
    under = new int[stepCount];
    int height = RESTING_LABELS;
    for (int step = 0; step < stepCount; step++) {
      int base = height - steps[step].inputCount;
      bases[step] = base;
      under[step] = writer(step - 1, base - 1);
      height = base + steps[step].outputs.length;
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
    int slot = bases[step] + steps[step].inputCount - 1 - input;
    int writer = writer(step - 1, slot);
    return writer < 0
        ? IDENTITY
        : output(writer, bases[writer] + steps[writer].outputs.length - 1 - slot);
  }

  /** The last step up to {@code latest} that wrote a slot of the stack of labels, or -1. */
  private int writer(int latest, int slot) {
    int step = latest;
    while (step >= 0 && bases[step] > slot) {
      step = under[step];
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

package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import org.jspecify.annotations.Nullable;

/**
 * The labels that one or more phases leave on the stack, in terms of those they took off it
 * (<i>Relational Parsing</i>, 7.3). It depends on the shapes of the factors alone, so the memo
 * shares it between inputs.
 *
 * <p>Labels taken are <i>inputs</i> and labels left are <i>outputs</i>, both numbered from the top
 * of the stack. In between are <i>sums</i>, each of terms over inputs and earlier sums. A label is
 * named by the index of its sum, or by {@code ~index} of its input.
 */
public final class Substitution {
  /** In place of a label that a term or an edge does not have. */
  public static final int NO_LABEL = Integer.MIN_VALUE;

  /** The integers in a term: the index of its wrap, its outer label or hole, its inner label. */
  static final int TERM = 3;

  final int inputCount;
  final int outputCount;
  final int[] outputs;

  /** How many labels each factor has that is taken and left, from the top down. */
  final int[] inputWidths;

  final int[] outputWidths;

  /** The first sum of each phase. */
  final int[] phases;

  /** Where the terms of each sum begin, and then where the last ends. */
  private final int[] sums;

  private final int[] terms;
  private final Wrap[] wraps;

  /** Those of each output so far. Threads that race store equal values, which are immutable. */
  @Nullable Contenders @Nullable [] contenders;

  Substitution(
      int[] inputWidths,
      int[] outputWidths,
      int[] outputs,
      int[] phases,
      int[] sums,
      int[] terms,
      Wrap[] wraps) {
    this.inputWidths = inputWidths;
    this.outputWidths = outputWidths;
    int inputs = 0;
    for (int width : inputWidths) {
      inputs += width;
    }
    inputCount = inputs;
    this.outputs = outputs;
    outputCount = outputs.length;
    this.phases = phases;
    this.terms = terms;
    this.wraps = wraps;
    this.sums = sums;
  }

  int sumCount() {
    return sums.length - 1;
  }

  /** A sum's first term. The next is {@link #TERM} further, up to the next sum's first. */
  int firstTerm(int sum) {
    return sums[sum];
  }

  Wrap wrap(int term) {
    return wraps[terms[term]];
  }

  /** The outer label of a {@link Wrap.Nest}, and otherwise {@link #NO_LABEL}. */
  int outer(int term) {
    return wrap(term) instanceof Wrap.Nest ? terms[term + 1] : NO_LABEL;
  }

  /** For a {@link Wrap.Return}, the state in the hole of the inner label. */
  int hole(int term) {
    return terms[term + 1];
  }

  int inner(int term) {
    return terms[term + 2];
  }

  /** An estimate of its memory, with what is later made of its outputs. */
  public int bytes() {
    return 320 + 12 * outputs.length + 4 * (sums.length + terms.length + wraps.length);
  }
}

package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import it.unimi.dsi.fastutil.ints.IntArrays;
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

  final int inputCount;
  final int outputCount;
  final int[] outputs;

  /** The first sum of each phase. */
  final int[] phases;

  /** The terms of sum {@code s} are from {@code terms[s]} up to {@code terms[s + 1]}. */
  final int[] terms;

  final Wrap[] wraps;

  /** Each term's outer label; for a {@link Wrap.Return}, the state in the inner label's hole. */
  final int[] outers;

  final int[] inners;

  /**
   * What {@link Polynomial} and {@link Contenders} have made of each output so far. Threads that
   * race store equal values, which are immutable.
   */
  @Nullable Polynomial @Nullable [] polynomials;

  @Nullable Contenders @Nullable [] contenders;

  /** Each output's {@link Monomial}. Threads that race store equal values. */
  int[] monomials = IntArrays.EMPTY_ARRAY;

  /** The outputs' {@link Programs}. It is replaced by a longer one, and never changed. */
  volatile int[] programs = IntArrays.EMPTY_ARRAY;

  Substitution(
      int inputCount,
      int[] outputs,
      int[] phases,
      int[] terms,
      Wrap[] wraps,
      int[] outers,
      int[] inners) {
    this.inputCount = inputCount;
    this.outputs = outputs;
    outputCount = outputs.length;
    this.phases = phases;
    this.terms = terms;
    this.wraps = wraps;
    this.outers = outers;
    this.inners = inners;
  }

  int sumCount() {
    return terms.length - 1;
  }

  /** The term's outer label, or {@link #NO_LABEL}. */
  int outerLabel(int term) {
    return wraps[term] instanceof Wrap.Nest ? outers[term] : NO_LABEL;
  }

  /** An estimate of its memory, with what is later made of its outputs. */
  public int bytes() {
    return 320 + 24 * outputs.length + 16 * wraps.length;
  }
}

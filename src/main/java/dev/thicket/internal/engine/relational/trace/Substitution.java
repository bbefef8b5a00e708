package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.IntKey;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.engine.relational.closure.Wrap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The annotations that one or more phases leave on the stack, in terms of those they took off it
 * (<i>Relational Parsing</i>, 7.3). It depends on the shapes of the factors alone, so the memo
 * shares it between inputs.
 *
 * <p>Annotations taken are <i>inputs</i> and annotations left are <i>outputs</i>, both numbered
 * from the top of the stack. In between are <i>sums</i>, each of terms over inputs and earlier
 * sums. An annotation is named by the index of its sum, or by {@code ~index} of its input.
 */
public final class Substitution {
  /** In place of an annotation that a term or an edge does not have. */
  public static final int NO_ANNOTATION = Integer.MIN_VALUE;

  /** In the place of a term's outer annotation, a number below this is a hole or nothing. */
  private static final int LOWEST_ANNOTATION = Integer.MIN_VALUE / 2;

  /** A long stretch has millions of terms, and the first few tell it from others. */
  private static final int HASHED_TERMS = 256;

  public final int inputCount;
  public final int outputCount;
  public final int[] outputs;

  /** How many annotations each factor has that is taken and left, from the top down. */
  final int[] inputWidths;

  public final int[] outputWidths;

  /** The first sum of each phase. */
  public final int[] phases;

  /** Where the terms of each sum begin, and then where the last ends. */
  private final int[] sums;

  /** The id of a wrap, an outer annotation or a hole, and an inner annotation. */
  private final Triples terms;

  /** By id, those of the network. */
  public final Wrap[] wraps;

  /** In order. A substitution of one phase has none. */
  public final List<Nesting> nestings;

  Substitution(
      int[] inputWidths,
      int[] outputWidths,
      int[] outputs,
      int[] phases,
      int[] sums,
      Triples terms,
      Wrap[] wraps,
      List<Nesting> nestings) {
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
    this.nestings = nestings;
    this.sums = sums;
  }

  /** What a {@link Wrap.Return} has in place of an outer annotation. */
  public static int withHole(int state) {
    return NO_ANNOTATION + state;
  }

  public int sumCount() {
    return sums.length - 1;
  }

  /** A sum's first term. The others follow, up to the next sum's first. */
  public int firstTerm(int sum) {
    return sums[sum];
  }

  public Wrap wrap(int term) {
    return wraps[wrapId(term)];
  }

  public int wrapId(int term) {
    return terms.first(term);
  }

  /** The outer annotation of a {@link Wrap.Nest}, and otherwise {@link #NO_ANNOTATION}. */
  public int outer(int term) {
    int outer = terms.second(term);
    return outer < LOWEST_ANNOTATION ? NO_ANNOTATION : outer;
  }

  /** For a {@link Wrap.Return}, the state in the hole of the inner annotation. */
  public int hole(int term) {
    return terms.second(term) - NO_ANNOTATION;
  }

  public int inner(int term) {
    return terms.third(term);
  }

  /** Substitutions are equal if they are written alike. One with nestings equals only itself. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this
        || (object instanceof Substitution other
            && nestings.isEmpty()
            && other.nestings.isEmpty()
            && Arrays.equals(outputs, other.outputs)
            && Arrays.equals(inputWidths, other.inputWidths)
            && Arrays.equals(outputWidths, other.outputWidths)
            && Arrays.equals(phases, other.phases)
            && Arrays.equals(sums, other.sums)
            && terms.isSameAs(other.terms));
  }

  @Override
  public int hashCode() {
    int hash = IntKey.mix(IntKey.mix(inputCount, outputs), outputWidths);
    for (int term = 0; term < Math.min(terms.size(), HASHED_TERMS); term++) {
      hash =
          (hash + terms.first(term) + (terms.third(term) << 16)) * 0x9E3779B1 + terms.second(term);
    }
    return hash;
  }

  /** An estimate of its memory, with what is later made of its outputs. */
  public long bytes() {
    return 400 + 12L * outputs.length + 4L * sums.length + terms.bytes();
  }
}

package dev.thicket;

import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Weighting;
import org.jspecify.annotations.Nullable;

/** A caller's semiring that keeps its constants for one grammar. */
final class BoundSemiring<T> extends LibrarySemiring<T> {
  private record Kept<T>(Weighting weighting, Constants<T> constants) {}

  private final ForestGrammar grammar;
  private final Semiring<T> semiring;

  /** The constants under the weights that were used last. */
  private volatile @Nullable Kept<T> kept;

  BoundSemiring(ForestGrammar grammar, Semiring<T> semiring) {
    this.grammar = grammar;
    this.semiring = semiring;
  }

  @Override
  T valueOf(Forest forest) {
    Weighting weighting = forest.weighting;
    if (weighting.grammar() != grammar) {
      throw new IllegalArgumentException(
          "the semiring is bound to another grammar than the forest's");
    }
    Kept<T> known = kept;
    if (known == null || known.weighting != weighting) {
      known = new Kept<>(weighting, CallerSemiring.constants(semiring, weighting));
      kept = known;
    }
    return forest.trees.evaluate(known.constants);
  }

  /** The semiring that was bound. */
  Semiring<T> unbound() {
    return semiring;
  }

  @Override
  public T zero() {
    return semiring.zero();
  }

  @Override
  public T one() {
    return semiring.one();
  }

  @Override
  public T plus(T a, T b) {
    return semiring.plus(a, b);
  }

  @Override
  public T times(T a, T b) {
    return semiring.times(a, b);
  }

  @Override
  public T token(Token token) {
    return semiring.token(token);
  }

  @Override
  public T alternative(Alternative alternative) {
    return semiring.alternative(alternative);
  }

  @Override
  public T alternativeAt(Alternative alternative, int start, int end) {
    return semiring.alternativeAt(alternative, start, end);
  }

  @Override
  public T star(T a) {
    return semiring.star(a);
  }
}

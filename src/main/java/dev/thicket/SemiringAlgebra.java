package dev.thicket;

import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.forest.Algebra;
import dev.thicket.internal.result.forest.Derivations;
import java.util.Objects;

/** A user's semiring as the forest sees it. */
record SemiringAlgebra<T>(Semiring<T> semiring, Derivations input) implements Algebra<T> {
  @Override
  public T zero() {
    return checked(semiring.zero());
  }

  @Override
  public T one() {
    return checked(semiring.one());
  }

  @Override
  public T plus(T a, T b) {
    return checked(semiring.plus(a, b));
  }

  @Override
  public T times(T a, T b) {
    return checked(semiring.times(a, b));
  }

  @Override
  public T star(T value) {
    return checked(semiring.star(value));
  }

  @Override
  public T token(int type, int start, int end) {
    int from = input.tokens().starts[start];
    int to = input.tokens().ends[end - 1];
    return checked(semiring.token(TokenViews.of(input.lexicon(), input.source(), type, from, to)));
  }

  @Override
  public T alternative(RuleAlternative alternative) {
    return checked(semiring.alternative(new Alternative(alternative)));
  }

  private T checked(T value) {
    return Objects.requireNonNull(value, "a semiring's values cannot be null");
  }
}

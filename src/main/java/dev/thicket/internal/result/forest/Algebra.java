package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.model.RuleAlternative;

/** A semiring, with the values that it gives to tokens and alternatives. */
public interface Algebra<T> {
  T zero();

  T one();

  T plus(T a, T b);

  T times(T a, T b);

  /** The sum of all powers of a value. Asked only on a cycle, where the product must commute. */
  T star(T value);

  /** The value of a token that spans these indices; more than one if it was split. */
  T token(int type, int start, int end);

  T alternative(RuleAlternative alternative);
}

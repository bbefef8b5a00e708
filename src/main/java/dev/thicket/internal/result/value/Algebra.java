package dev.thicket.internal.result.value;

/** The operations of a semiring. */
public interface Algebra<T> {
  T zero();

  T one();

  T plus(T a, T b);

  T times(T a, T b);

  /** The sum of all powers of a value. Asked only on a cycle, where the product must commute. */
  T star(T value);
}

package dev.thicket.internal.result.value;

import java.util.function.Supplier;

/** A semiring whose product commutes, and whose values come from weights alone. */
public interface WeightAlgebra<T> extends Algebra<T> {
  T ofWeight(double weight);

  /** Whether weights are costs, which may be negative, and not factors. */
  default boolean readsCosts() {
    return false;
  }

  /** The value of a weight that is written at a place. It refuses a negative factor. */
  default T read(double weight, Supplier<String> place) {
    if (weight < 0 && !readsCosts()) {
      throw Weighting.negative(weight, place.get());
    }
    return ofWeight(weight);
  }
}

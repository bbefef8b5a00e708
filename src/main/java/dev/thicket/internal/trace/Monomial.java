package dev.thicket.internal.trace;

/**
 * A {@link Polynomial} of one small term, which nearly all are, in one positive {@code int}: the
 * coefficient, and then each input plus one, in {@link #BITS} bits each.
 */
final class Monomial {
  /** Not yet computed. */
  static final int UNKNOWN = 0;

  /** The polynomial does not fit. */
  static final int NONE = -1;

  private static final int BITS = 10;
  private static final int MASK = (1 << BITS) - 1;

  private Monomial() {}

  static int of(Polynomial polynomial) {
    long coefficient = polynomial.coefficients[0];
    int[] inputs = polynomial.inputs;
    if (polynomial.coefficients.length > 1 || coefficient > MASK || inputs[0] >= MASK) {
      return NONE;
    }
    return ((int) coefficient << (2 * BITS)) + ((inputs[0] + 1) << BITS) + inputs[1] + 1;
  }

  static int coefficient(int monomial) {
    return monomial >> (2 * BITS);
  }

  /** The input that lies deeper in the stack, or the only one, or {@link Polynomial#NO_INPUT}. */
  static int first(int monomial) {
    return ((monomial >> BITS) & MASK) - 1;
  }

  static int second(int monomial) {
    return (monomial & MASK) - 1;
  }
}

package dev.thicket;

/**
 * Values for tokens and alternatives, and the means to combine them. A tree's value is the product
 * of the values in it, in post-order. A forest's value is the sum over its trees, which {@link
 * Forest#evaluate} finds without listing them. {@link Semirings} has the usual ones.
 *
 * <p>Both operations must be associative, {@code plus} must commute, and {@code times} must
 * distribute over it. {@code times} need not commute, and {@code plus} need not be idempotent.
 * Values are shared, so an operation must not change its arguments. How often each method is
 * called, and in what order, is not specified.
 *
 * @param <T> the type of the values
 */
public interface Semiring<T> {
  /** The identity of {@link #plus}. */
  T zero();

  /** The identity of {@link #times}. */
  T one();

  /** The value of either of two readings. */
  T plus(T a, T b);

  /** The value of one part followed by another. */
  T times(T a, T b);

  /** The value of a token; by default {@link #one}. */
  default T token(Token token) {
    return one();
  }

  /** The value of an alternative, which comes after its children's; by default {@link #one}. */
  default T alternative(Alternative alternative) {
    return one();
  }

  /**
   * The value of an alternative that matches between two offsets of the text; by default {@link
   * #alternative}. A match with no tokens is at the start of the next token.
   *
   * <p>Overriding this makes evaluation slower on most inputs, since no value can then be computed
   * ahead for the grammar. {@link Forest#evaluate} throws {@code UnsupportedOperationException} for
   * such a semiring where a tree has an operator of a left-recursive rule of an ANTLR grammar.
   */
  default T alternativeAt(Alternative alternative, int start, int end) {
    return alternative(alternative);
  }

  /**
   * The infinite sum {@code 1 + a + a*a + ...}, needed only for inputs with infinitely many trees.
   * Override it only if {@code times} commutes and the values have a proper {@code equals}.
   *
   * @throws ArithmeticException by default
   */
  default T star(T a) {
    throw new ArithmeticException(
        "the input has infinitely many trees, and this semiring cannot sum a cycle:"
            + " it does not override star");
  }
}

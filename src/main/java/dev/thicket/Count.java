package dev.thicket;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number of trees: exact, or infinite. */
@SuppressWarnings("exports")
public final class Count {
  /** The count of an input that a cycle of rules can match any number of times. */
  public static final Count INFINITE = new Count(null);

  private final @Nullable BigInteger value;

  private Count(@Nullable BigInteger value) {
    this.value = value;
  }

  /** A finite count, which must not be negative. */
  public static Count of(BigInteger value) {
    if (value.signum() < 0) {
      throw new IllegalArgumentException("the count is negative: " + value);
    }
    return new Count(value);
  }

  /** Whether this is {@link #INFINITE}. */
  public boolean isInfinite() {
    return value == null;
  }

  /**
   * The number.
   *
   * @throws ArithmeticException if it is infinite
   */
  public BigInteger toBigInteger() {
    if (value == null) {
      throw new ArithmeticException("the count is infinite");
    }
    return value;
  }

  Count plus(Count other) {
    return value == null || other.value == null ? INFINITE : new Count(value.add(other.value));
  }

  Count times(Count other) {
    if (isZero() || other.isZero()) {
      return new Count(BigInteger.ZERO);
    }
    return value == null || other.value == null ? INFINITE : new Count(value.multiply(other.value));
  }

  boolean isZero() {
    return value != null && value.signum() == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Count count && Objects.equals(value, count.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** The decimal number, or {@code infinite}. */
  @Override
  public String toString() {
    return value == null ? "infinite" : value.toString();
  }
}

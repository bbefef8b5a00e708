package dev.thicket.internal.result.records;

import java.math.BigInteger;

/**
 * Reads decimal numbers straight from a text, rounded as {@link Double#parseDouble} rounds them. It
 * follows Lemire, "Number Parsing at a Gigabyte per Second" (2021), and declines the rare numbers
 * for which that paper needs long arithmetic.
 */
final class Decimals {
  /** A long holds any number of this many digits. */
  private static final int MAX_DIGITS = 18;

  private static final int MAX_EXPONENT_DIGITS = 4;

  /** The bits of a double's significand, with the leading one. */
  private static final int PRECISION = 53;

  /** The powers of ten that a double holds exactly. */
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** The powers of ten as 64 leading bits, rounded down. It is loaded when first needed. */
  private static final class Powers {
    /** Within this range of exponents, no product overflows or is subnormal. */
    static final int RANGE = 289;

    /**
     * Ten to the {@code i - RANGE} is about {@code BITS[i]}, unsigned, times two to {@code
     * SCALES[i]}.
     */
    static final long[] BITS = new long[2 * RANGE + 1];

    static final int[] SCALES = new int[2 * RANGE + 1];

    static {
      BigInteger power = BigInteger.ONE;
      for (int exponent = 0; exponent <= RANGE; exponent++) {
        int shift = power.bitLength() + Long.SIZE;
        set(-exponent, BigInteger.ONE.shiftLeft(shift).divide(power), -shift);
        set(exponent, power, 0);
        power = power.multiply(BigInteger.TEN);
      }
    }

    private static void set(int exponent, BigInteger value, int scale) {
      int surplus = value.bitLength() - Long.SIZE;
      BITS[exponent + RANGE] = value.shiftRight(surplus).longValue();
      SCALES[exponent + RANGE] = scale + surplus;
    }
  }

  private Decimals() {}

  /** The number in a range of a text, such as {@code -1.5e3}; NaN if it needs a general parser. */
  static double toDouble(String text, int start, int end) {
    boolean isNegative = start < end && text.charAt(start) == '-';
    int first = isNegative ? start + 1 : start;
    long digits = 0;
    int at = first;
    for (char digit; at < end && (digit = (char) (text.charAt(at) - '0')) < 10; at++) {
      digits = 10 * digits + digit;
    }
    if (at == end && at > first && at - first <= MAX_DIGITS) {
      return isNegative ? -(double) digits : (double) digits;
    }
    int point = at < end && text.charAt(at) == '.' ? at++ : -1;
    for (char digit; at < end && (digit = (char) (text.charAt(at) - '0')) < 10; at++) {
      digits = 10 * digits + digit;
    }
    int count = at - first - (point < 0 ? 0 : 1);
    if (count == 0 || (count > MAX_DIGITS && count - leadingZeros(text, first, at) > MAX_DIGITS)) {
      return Double.NaN;
    }
    long exponent = (at == end ? 0 : exponent(text, at, end)) - (point < 0 ? 0 : at - point - 1);
    double magnitude = scaled(digits, exponent);
    return isNegative ? -magnitude : magnitude;
  }

  private static int leadingZeros(String text, int start, int end) {
    int zeros = 0;
    for (int at = start; at < end && text.charAt(at) <= '0'; at++) {
      zeros += text.charAt(at) == '0' ? 1 : 0;
    }
    return zeros;
  }

  /** The value of a suffix such as {@code e-3}; for any other text, one that is out of range. */
  private static long exponent(String text, int start, int end) {
    char sign = start + 1 < end ? text.charAt(start + 1) : ' ';
    int first = sign == '-' || sign == '+' ? start + 2 : start + 1;
    boolean isValid =
        Character.toLowerCase(text.charAt(start)) == 'e'
            && first < end
            && end - first <= MAX_EXPONENT_DIGITS;
    int value = 0;
    for (int at = first; isValid && at < end; at++) {
      char c = text.charAt(at);
      isValid = c >= '0' && c <= '9';
      value = 10 * value + (c - '0');
    }
    return !isValid ? Long.MAX_VALUE : sign == '-' ? -value : value;
  }

  private static double scaled(long digits, long exponent) {
    if (digits < 1L << PRECISION && Math.abs(exponent) < EXACT_POWERS.length) {
      // Clinger's fast path: both operands are exact, so the one operation rounds correctly.
      double power = EXACT_POWERS[(int) Math.abs(exponent)];
      return exponent < 0 ? (double) digits / power : (double) digits * power;
    }
    return digits == 0 || Math.abs(exponent) > Powers.RANGE
        ? Double.NaN
        : approximated(digits, (int) exponent + Powers.RANGE);
  }

  /**
   * Multiplies by the leading bits of a power. The true product is less than two units above the
   * upper half of theirs, so that half rounds as it does, unless it is about midway between two
   * doubles.
   */
  private static double approximated(long digits, int power) {
    int shift = Long.numberOfLeadingZeros(digits);
    long a = digits << shift;
    long b = Powers.BITS[power];
    long upper = Math.multiplyHigh(a, b) + a + b; // Unsigned, since both have their top bit set.
    int dropped = Long.SIZE - Long.numberOfLeadingZeros(upper) - PRECISION;
    long rest = upper & ((1L << dropped) - 1);
    long half = 1L << (dropped - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long rounded = (upper >>> dropped) + (rest > half ? 1 : 0);
    return Math.scalb((double) rounded, Powers.SCALES[power] + Long.SIZE + dropped - shift);
  }
}

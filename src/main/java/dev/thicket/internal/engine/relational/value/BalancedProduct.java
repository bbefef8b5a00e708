package dev.thicket.internal.engine.relational.value;

import dev.thicket.internal.grammar.network.SmallCounts;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** A product of many counts, multiplied in a balanced order so that its cost is not quadratic. */
final class BalancedProduct {
  /** Partial products, the shortest on top. */
  private final Deque<BigInteger> large = new ArrayDeque<>();

  private long small = 1;

  void times(long factor) {
    long product = SmallCounts.times(small, factor);
    if (product == SmallCounts.TOO_MANY) {
      push(BigInteger.valueOf(small));
      product = factor;
    }
    small = product;
  }

  BigInteger value() {
    BigInteger value = BigInteger.valueOf(small);
    for (BigInteger factor : large) {
      value = value.multiply(factor);
    }
    return value;
  }

  private void push(BigInteger factor) {
    BigInteger top = factor;
    while (!large.isEmpty() && large.getFirst().bitLength() < 2L * top.bitLength()) {
      top = top.multiply(large.pop());
    }
    large.push(top);
  }
}

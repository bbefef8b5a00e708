package dev.thicket.internal.trace;

import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.SmallCounts;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts the trees of a memoized trace. From the accepting label down, a label of one term is only
 * a factor of the result, and is met once. Under a label of several terms, labels may be shared, so
 * their counts are remembered.
 */
final class TraceCounter {
  private final Trace trace;
  private final Nulling nulling;
  private final Long2ObjectMap<BigInteger> known = new Long2ObjectOpenHashMap<>();
  private final LongArrayList unknown = new LongArrayList();

  TraceCounter(Trace trace) {
    this.trace = trace;
    nulling = trace.closures.nulling();
    known.put(Trace.IDENTITY, BigInteger.ONE);
  }

  /** Empty if some constant has too many derivations, as on a cycle. */
  Optional<BigInteger> count() {
    Product product = new Product();
    LongArrayList factors = LongArrayList.of(trace.accepting());
    while (!factors.isEmpty()) {
      long label = factors.popLong();
      while (label != Trace.IDENTITY) {
        int monomial = monomial(label);
        if (monomial == Monomial.NONE) {
          BigInteger sum = evaluate(label);
          if (sum == null) {
            return Optional.empty();
          }
          product.times(sum);
          break;
        }
        product.times(Monomial.coefficient(monomial));
        int step = Trace.step(label);
        int input = Monomial.first(monomial);
        if (input == Polynomial.NO_INPUT) {
          break;
        } else if (Monomial.second(monomial) != Polynomial.NO_INPUT) {
          factors.add(trace.origin(step, input));
          input = Monomial.second(monomial);
        }
        label = trace.origin(step, input);
      }
    }
    return Optional.of(product.value());
  }

  private int monomial(long label) {
    Substitution phase = trace.steps[Trace.step(label)];
    int[] monomials = phase.monomials;
    if (monomials.length == 0) {
      monomials = new int[phase.outputCount];
      phase.monomials = monomials;
    }
    int index = Trace.index(label);
    if (monomials[index] == Monomial.UNKNOWN) {
      monomials[index] = Monomial.of(polynomial(label));
    }
    return monomials[index];
  }

  private @Nullable BigInteger evaluate(long top) {
    unknown.add(top);
    while (!unknown.isEmpty()) {
      long label = unknown.topLong();
      int waiting = unknown.size();
      if (!known.containsKey(label)) {
        BigInteger sum = sum(label);
        if (sum == null) {
          return null;
        }
        if (unknown.size() > waiting) {
          continue;
        }
        known.put(label, sum);
      }
      unknown.popLong();
    }
    return known.get(top);
  }

  /** A label's count, which is of no use if it had to push inputs onto {@link #unknown}. */
  private @Nullable BigInteger sum(long label) {
    Polynomial polynomial = polynomial(label);
    BigInteger sum = BigInteger.ZERO;
    for (int term = 0; term < polynomial.coefficients.length; term++) {
      if (polynomial.coefficients[term] == SmallCounts.TOO_MANY) {
        return null;
      }
      BigInteger product = BigInteger.valueOf(polynomial.coefficients[term]);
      product = times(product, label, polynomial.inputs[2 * term]);
      sum = sum.add(times(product, label, polynomial.inputs[2 * term + 1]));
    }
    return sum;
  }

  private BigInteger times(BigInteger product, long label, int input) {
    if (input == Polynomial.NO_INPUT) {
      return product;
    }
    long origin = trace.origin(Trace.step(label), input);
    BigInteger factor = known.get(origin);
    if (factor == null) {
      unknown.add(origin);
      return product;
    }
    return product.multiply(factor);
  }

  private Polynomial polynomial(long label) {
    return Polynomial.of(trace.steps[Trace.step(label)], Trace.index(label), nulling);
  }
}

package dev.thicket.internal.trace;

import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.SmallCounts;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Counts the trees of a memoized trace. From the accepting label down, a label of one term is only
 * a factor of the result, and is met once. Under a label of several terms, labels may be shared, so
 * their counts are remembered.
 */
final class TraceCounter {
  private static final int USUAL_LABELS = 16;

  private final Trace trace;
  private final Nulling nulling;
  private final Long2LongOpenHashMap known = new Long2LongOpenHashMap(USUAL_LABELS);
  private final LongArrayList unknown = new LongArrayList();

  TraceCounter(Trace trace) {
    this.trace = trace;
    nulling = trace.closures.nulling();
  }

  /**
   * Empty if a label of several terms has too many derivations for a {@code long}, as on a cycle.
   */
  Optional<BigInteger> count() {
    Product product = new Product();
    LongArrayList factors = LongArrayList.of(trace.accepting());
    while (!factors.isEmpty()) {
      long label = factors.popLong();
      while (label != Trace.IDENTITY) {
        int monomial = monomial(label);
        if (monomial == Monomial.NONE) {
          long sum = evaluate(label);
          if (sum == SmallCounts.TOO_MANY) {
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

  /** The count of a label with several terms. No label under it is under another such. */
  private long evaluate(long top) {
    known.clear();
    known.trim(USUAL_LABELS);
    unknown.add(top);
    while (!unknown.isEmpty()) {
      long label = unknown.topLong();
      int waiting = unknown.size();
      long sum = sum(label);
      if (unknown.size() == waiting) {
        known.put(unknown.popLong(), sum);
      }
    }
    return known.get(top);
  }

  /** A label's count, which is of no use if it had to push inputs onto {@link #unknown}. */
  private long sum(long label) {
    int monomial = monomial(label);
    if (monomial != Monomial.NONE) {
      return term(
          label,
          Monomial.coefficient(monomial),
          Monomial.first(monomial),
          Monomial.second(monomial));
    }
    Polynomial polynomial = polynomial(label);
    int[] inputs = polynomial.inputs;
    long sum = 0;
    for (int i = 0; i < polynomial.coefficients.length; i++) {
      sum =
          SmallCounts.plus(
              sum, term(label, polynomial.coefficients[i], inputs[2 * i], inputs[2 * i + 1]));
    }
    return sum;
  }

  private long term(long label, long coefficient, int first, int second) {
    return SmallCounts.times(
        SmallCounts.times(coefficient, input(label, first)), input(label, second));
  }

  private long input(long label, int input) {
    long origin =
        input == Polynomial.NO_INPUT ? Trace.IDENTITY : trace.origin(Trace.step(label), input);
    long count = origin == Trace.IDENTITY ? 1 : known.get(origin);
    if (count == 0) {
      unknown.add(origin);
    }
    return count;
  }

  private Polynomial polynomial(long label) {
    return Polynomial.of(trace.steps[Trace.step(label)], Trace.index(label), nulling);
  }
}

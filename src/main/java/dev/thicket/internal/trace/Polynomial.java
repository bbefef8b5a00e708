package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.SmallCounts;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import org.jspecify.annotations.Nullable;

/**
 * The count of an output of one phase, in terms of the counts of the inputs. A phase takes two
 * derivatives, so a term has at most two inputs: an edge that it left, and one under that.
 */
final class Polynomial {
  /** In place of an input that a term does not have. */
  static final int NO_INPUT = -1;

  /** Each term's coefficient, as {@link SmallCounts} has it. */
  final long[] coefficients;

  /** Each term's two inputs, the greater first. */
  final int[] inputs;

  private Polynomial(Long2LongMap terms) {
    coefficients = terms.values().toLongArray();
    inputs = new int[2 * coefficients.length];
    int at = 0;
    for (long pair : terms.keySet().toLongArray()) {
      inputs[at++] = greater(pair);
      inputs[at++] = lesser(pair);
    }
  }

  static Polynomial of(Substitution phase, int output, Nulling nulling) {
    @Nullable Polynomial[] known = phase.polynomials;
    if (known == null) {
      known = new Polynomial[phase.outputs.length];
      phase.polynomials = known;
    }
    Polynomial polynomial = known[output];
    if (polynomial == null) {
      polynomial = new Polynomial(expand(phase, phase.outputs[output], nulling));
      known[output] = polynomial;
    }
    return polynomial;
  }

  /** A label's coefficients by pair of inputs. The sums of one phase nest only four deep. */
  private static Long2LongMap expand(Substitution phase, int label, Nulling nulling) {
    Long2LongMap sum = new Long2LongLinkedOpenHashMap();
    if (label < 0) {
      sum.put(pair(label == Substitution.NO_LABEL ? NO_INPUT : ~label, NO_INPUT), 1);
      return sum;
    }
    for (int term = phase.firstTerm(label);
        term < phase.firstTerm(label + 1);
        term += Substitution.TERM) {
      long constant = constant(phase.wrap(term), phase.hole(term), nulling);
      Long2LongMap inners = expand(phase, phase.inner(term), nulling);
      Long2LongMap outers = expand(phase, phase.outer(term), nulling);
      for (Long2LongMap.Entry outer : outers.long2LongEntrySet()) {
        for (Long2LongMap.Entry inner : inners.long2LongEntrySet()) {
          long both = SmallCounts.times(outer.getLongValue(), inner.getLongValue());
          long key = product(outer.getLongKey(), inner.getLongKey());
          sum.put(key, SmallCounts.plus(sum.get(key), SmallCounts.times(constant, both)));
        }
      }
    }
    return sum;
  }

  private static long constant(Wrap wrap, int hole, Nulling nulling) {
    if (wrap instanceof Wrap.Shift shift) {
      return shift.above().count();
    } else if (wrap instanceof Wrap.Return back) {
      long climbs = SmallCounts.times(back.above().count(), back.below().count());
      return SmallCounts.times(climbs, nulling.count(hole));
    }
    return wrap instanceof Wrap.Nest nest ? nest.climb().count() : 1;
  }

  private static long product(long a, long b) {
    if (greater(a) == NO_INPUT || greater(b) == NO_INPUT) {
      return greater(a) == NO_INPUT ? b : a;
    }
    return pair(Math.max(greater(a), greater(b)), Math.min(greater(a), greater(b)));
  }

  private static long pair(int greater, int lesser) {
    return (long) greater << Integer.SIZE | Integer.toUnsignedLong(lesser);
  }

  private static int greater(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  private static int lesser(long pair) {
    return (int) pair;
  }
}

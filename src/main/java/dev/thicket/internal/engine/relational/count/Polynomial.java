package dev.thicket.internal.engine.relational.count;

import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.util.BitSet;

/**
 * The count of an output of one phase, in terms of the counts of the inputs. A phase takes two
 * derivatives, so a term has at most two inputs: an edge that it left, and one under that.
 */
final class Polynomial {
  /** In place of an input that a term does not have. */
  private static final int NO_INPUT = -1;

  /** Each term's coefficient, as {@link SmallCounts} has it. */
  final long[] coefficients;

  /** Each term's two inputs, the greater first. */
  private final int[] inputs;

  private Polynomial(long[] coefficients, int[] inputs) {
    this.coefficients = coefficients;
    this.inputs = inputs;
  }

  static Polynomial of(Substitution phase, int output, NullDerivations nulling) {
    Long2LongMap terms = expand(phase, phase.outputs[output], nulling);
    int[] inputs = new int[2 * terms.size()];
    int at = 0;
    for (long pair : terms.keySet().toLongArray()) {
      inputs[at++] = greater(pair);
      inputs[at++] = lesser(pair);
    }
    return new Polynomial(terms.values().toLongArray(), inputs);
  }

  static Polynomial constant(long count) {
    return new Polynomial(new long[] {count}, new int[] {NO_INPUT, NO_INPUT});
  }

  /** Its value, where the input 0 is on top of a stack of counts. */
  long at(long[] stack, int height) {
    long sum = 0;
    for (int i = 0; i < coefficients.length; i++) {
      long first = inputs[2 * i] == NO_INPUT ? 1 : stack[height - 1 - inputs[2 * i]];
      long second = inputs[2 * i + 1] == NO_INPUT ? 1 : stack[height - 1 - inputs[2 * i + 1]];
      sum =
          SmallCounts.plus(
              sum, SmallCounts.times(coefficients[i], SmallCounts.times(first, second)));
    }
    return sum;
  }

  void addInputsTo(BitSet set) {
    for (int input : inputs) {
      if (input != NO_INPUT) {
        set.set(input);
      }
    }
  }

  /** The same polynomial, given a new number for each input. */
  Polynomial renumbered(int[] numbers) {
    int[] renumbered = inputs.clone();
    for (int i = 0; i < inputs.length; i++) {
      renumbered[i] = inputs[i] == NO_INPUT ? NO_INPUT : numbers[inputs[i]];
    }
    return new Polynomial(coefficients, renumbered);
  }

  /** Whether it is nothing but an input. */
  boolean isInput(int input) {
    return coefficients.length == 1
        && coefficients[0] == 1
        && inputs[0] == input
        && inputs[1] == NO_INPUT;
  }

  /** An estimate of its memory. */
  int bytes() {
    return 80 + 16 * coefficients.length;
  }

  /** An annotation's coefficients by pair of inputs. The sums of one phase nest only four deep. */
  private static Long2LongMap expand(Substitution phase, int annotation, NullDerivations nulling) {
    Long2LongMap sum = new Long2LongLinkedOpenHashMap(2);
    if (annotation < 0) {
      sum.put(pair(annotation == Substitution.NO_ANNOTATION ? NO_INPUT : ~annotation, NO_INPUT), 1);
      return sum;
    }
    for (int term = phase.firstTerm(annotation); term < phase.firstTerm(annotation + 1); term++) {
      long constant = count(phase.wrap(term), phase.hole(term), nulling);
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

  private static long count(Wrap wrap, int hole, NullDerivations nulling) {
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

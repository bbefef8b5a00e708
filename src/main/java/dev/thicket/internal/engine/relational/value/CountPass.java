package dev.thicket.internal.engine.relational.value;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.engine.relational.circuit.Arithmetic;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Optional;

/** Counts trees by the {@link Arithmetic} of each token, on {@code long}s. */
public final class CountPass {
  private CountPass() {}

  /** Empty if an annotation has too many derivations for a {@code long}, as on a cycle. */
  public static Optional<BigInteger> count(Circuits circuits) {
    BalancedProduct product = new BalancedProduct();
    long[] stack = {1}; // The count of the guard, in case it is needed.
    int height = 1;
    for (int token = 0; token < circuits.count; token++) {
      Arithmetic arithmetic = circuits.arithmetic(token);
      if (arithmetic.count == SmallCounts.TOO_MANY) {
        return Optional.empty();
      } else if (arithmetic.count != 1) {
        product.times(arithmetic.count);
      }
      if (!arithmetic.hasSteps) {
        continue;
      }
      Circuit circuit = arithmetic.needed;
      stack = LongArrays.grow(stack, height + circuit.room());
      run(circuit.gates, stack, height);
      for (int factor : arithmetic.factors) {
        if (stack[height + factor] == SmallCounts.TOO_MANY) {
          return Optional.empty();
        }
        product.times(stack[height + factor]);
      }
      height = circuit.settle(stack, height);
    }
    return Optional.of(product.value());
  }

  private static void run(Gate[] gates, long[] stack, int height) {
    for (int i = 0; i < gates.length; i++) {
      Gate gate = gates[i];
      long first = gate.first() == NO_OPERAND ? 1 : stack[height + gate.first()];
      long second = gate.second() == NO_OPERAND ? gate.count() : stack[height + gate.second()];
      stack[height + i] =
          gate.kind() == Gate.Kind.SUM
              ? SmallCounts.plus(first, second)
              : SmallCounts.times(first, second);
    }
  }
}

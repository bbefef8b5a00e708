package dev.thicket.internal.engine.relational.value;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.engine.relational.circuit.Arithmetic;
import dev.thicket.internal.engine.relational.circuit.Arithmetic.Coefficients;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Numeric;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.Optional;

/** Evaluates trees by the {@link Arithmetic} of each token, on {@code double}s. */
public final class NumericPass {
  private final Numeric numeric;
  private final Constants<Double> constants;

  private NumericPass(Numeric numeric, Constants<Double> constants) {
    this.numeric = numeric;
    this.constants = constants;
  }

  /** Empty if the trees may go through a cycle. */
  public static Optional<Double> evaluate(
      Circuits circuits, Numeric numeric, Constants<Double> constants) {
    return new NumericPass(numeric, constants).evaluate(circuits);
  }

  private Optional<Double> evaluate(Circuits circuits) {
    double product = numeric.one();
    double[] stack = {product}; // The value of the guard, in case it is needed.
    int height = 1;
    for (int token = 0; token < circuits.count; token++) {
      Arithmetic arithmetic = circuits.arithmetic(token);
      if (arithmetic.isUnbounded) {
        return Optional.empty();
      }
      Coefficients coefficients = coefficients(arithmetic);
      product = numeric.multiply(product, coefficients.factor());
      if (arithmetic.hasSteps) {
        Circuit circuit = arithmetic.needed;
        stack = DoubleArrays.grow(stack, height + circuit.room());
        run(circuit.gates, coefficients.ofNeeded(), stack, height);
        for (int factor : arithmetic.factors) {
          product = numeric.multiply(product, stack[height + factor]);
        }
        height = circuit.settle(stack, height);
      }
    }
    return Optional.of(product);
  }

  private void run(Gate[] gates, double[] coefficients, double[] stack, int height) {
    for (int i = 0; i < gates.length; i++) {
      Gate gate = gates[i];
      double value = gate.second() == NO_OPERAND ? coefficients[i] : stack[height + gate.second()];
      if (gate.kind() == Gate.Kind.SUM) {
        value = numeric.add(stack[height + gate.first()], value);
      } else if (gate.first() != NO_OPERAND) {
        value = numeric.multiply(stack[height + gate.first()], value);
      }
      stack[height + i] = value;
    }
  }

  @SuppressWarnings("EnumOrdinal") // It only picks a slot of a cache.
  private Coefficients coefficients(Arithmetic arithmetic) {
    Coefficients known = arithmetic.coefficients[numeric.ordinal()];
    if (known == null || known.owner() != constants.identity) {
      double factor = numeric.one();
      for (Gate gate : arithmetic.constants) {
        factor = numeric.multiply(factor, constant(gate));
      }
      double[] ofNeeded =
          Arrays.stream(arithmetic.needed.gates).mapToDouble(this::constant).toArray();
      known = new Coefficients(constants.identity, factor, ofNeeded);
      arithmetic.coefficients[numeric.ordinal()] = known;
    }
    return known;
  }

  private double constant(Gate gate) {
    return numeric.unbox(Ladders.constant(gate, constants));
  }
}

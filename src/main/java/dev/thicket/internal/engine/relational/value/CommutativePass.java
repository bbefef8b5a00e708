package dev.thicket.internal.engine.relational.value;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.engine.relational.circuit.Arithmetic;
import dev.thicket.internal.engine.relational.circuit.Arithmetic.Values;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.result.value.Constants;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** As {@link NumericPass}, on objects. Null stands for one, as it does in {@link Constants}. */
public final class CommutativePass<T> {
  private final Constants<T> constants;

  private CommutativePass(Constants<T> constants) {
    this.constants = constants;
  }

  /** Empty if the trees may go through a cycle. The semiring must commute, and see no tokens. */
  public static <T> Optional<T> evaluate(Circuits circuits, Constants<T> constants) {
    return new CommutativePass<>(constants).evaluate(circuits);
  }

  private Optional<T> evaluate(Circuits circuits) {
    T product = null;
    @SuppressWarnings("unchecked") // Java has no generic arrays.
    T[] stack = (T[]) new Object[1];
    int height = 1;
    for (int token = 0; token < circuits.count; token++) {
      Arithmetic arithmetic = circuits.arithmetic(token);
      if (arithmetic.isUnbounded) {
        return Optional.empty();
      }
      Values<T> values = values(arithmetic);
      product = constants.times(product, values.factor());
      if (arithmetic.hasSteps) {
        Circuit circuit = arithmetic.needed;
        stack = ObjectArrays.grow(stack, height + circuit.room());
        run(circuit.gates, values.ofNeeded(), stack, height);
        for (int factor : arithmetic.factors) {
          product = constants.times(product, stack[height + factor]);
        }
        height = circuit.settle(stack, height);
      }
    }
    return Optional.of(constants.orOne(product));
  }

  private void run(Gate[] gates, List<@Nullable T> values, @Nullable T[] stack, int height) {
    for (int i = 0; i < gates.length; i++) {
      Gate gate = gates[i];
      T value = gate.second() == NO_OPERAND ? values.get(i) : stack[height + gate.second()];
      if (gate.kind() == Gate.Kind.SUM) {
        value = constants.plus(stack[height + gate.first()], value);
      } else if (gate.first() != NO_OPERAND) {
        value = constants.times(stack[height + gate.first()], value);
      }
      stack[height + i] = value;
    }
  }

  @SuppressWarnings("unchecked") // Their owner tells the type of the values.
  private Values<T> values(Arithmetic arithmetic) {
    Values<?> known = arithmetic.values;
    if (known == null || known.owner() != constants.identity) {
      T factor = null;
      for (Gate gate : arithmetic.constants) {
        factor = constants.times(factor, Ladders.constant(gate, constants));
      }
      List<@Nullable T> ofNeeded = new ArrayList<>(arithmetic.needed.gates.length);
      for (Gate gate : arithmetic.needed.gates) {
        ofNeeded.add(Ladders.constant(gate, constants));
      }
      known = new Values<>(constants.identity, factor, ofNeeded);
      arithmetic.values = known;
    }
    return (Values<T>) known;
  }
}

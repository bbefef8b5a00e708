package dev.thicket.internal.engine.relational.circuit;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.grammar.network.SmallCounts;
import dev.thicket.internal.result.value.Numeric;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a {@link Circuit} where the product commutes.
 *
 * <p>From the accepting annotation down, a gate that is no sum is only a factor of the input's
 * value: its constant is one, and so are its operands. So it needs no value of its own. A sum is a
 * factor too, but all gates and annotations under it are <i>needed</i>. Only those are kept on the
 * stack, and most tokens have none.
 */
public final class Arithmetic {
  /** The needed gates and the sums that are factors, on a stack of the needed annotations. */
  public final Circuit needed;

  /** The indices of those sums among its gates. */
  public final int[] factors;

  /** The other gates, whose constants are factors. Their operands mean nothing here. */
  public final Gate[] constants;

  /** The product of the counts of those, as {@link SmallCounts} has it. */
  public final long count;

  /** Whether it does more than multiply by its constants. */
  public final boolean hasSteps;

  /** Whether some gate has too many derivations to count, as on a cycle. */
  public final boolean isUnbounded;

  /** By kind of number: the constants under the weights used last. Any thread may replace them. */
  public final @Nullable Coefficients[] coefficients = new Coefficients[Numeric.values().length];

  /**
   * The values of the gates' constants.
   *
   * @param owner identifies the weights, without keeping them in memory
   * @param factor the product of those of the {@link #constants}
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
  public record Coefficients(Object owner, double factor, double[] ofNeeded) {}

  /** As {@link #coefficients}, for the semiring on objects that was used last. */
  public @Nullable Values<?> values;

  /** As {@link Coefficients}, on objects. Null stands for one. */
  public record Values<T>(Object owner, @Nullable T factor, List<@Nullable T> ofNeeded) {}

  /**
   * Reduces a circuit.
   *
   * @param neededOutputs the indices of the outputs that later tokens need
   * @param neededInputs gets the depth of each input that is needed
   */
  Arithmetic(List<Gate> gates, IntList outputs, BitSet neededOutputs, BitSet neededInputs) {
    BitSet neededGates = new BitSet();
    for (int i = neededOutputs.nextSetBit(0); i >= 0; i = neededOutputs.nextSetBit(i + 1)) {
      need(outputs.getInt(i), neededGates, neededInputs);
    }
    for (int i = gates.size() - 1; i >= 0; i--) {
      if (neededGates.get(i) || gates.get(i).kind() == Gate.Kind.SUM) {
        need(gates.get(i).first(), neededGates, neededInputs);
        need(gates.get(i).second(), neededGates, neededInputs);
      }
    }
    Int2IntMap renumbered = new Int2IntOpenHashMap();
    for (int i = neededInputs.nextSetBit(0); i >= 0; i = neededInputs.nextSetBit(i + 1)) {
      renumbered.put(~i, ~renumbered.size());
    }
    renumbered.put(NO_OPERAND, NO_OPERAND);
    List<Gate> steps = new ArrayList<>();
    List<Gate> others = new ArrayList<>();
    IntList sums = new IntArrayList();
    long product = 1;
    for (int i = 0; i < gates.size(); i++) {
      Gate gate = gates.get(i);
      if (!neededGates.get(i) && gate.kind() != Gate.Kind.SUM) {
        others.add(gate);
        product = SmallCounts.times(product, gate.count());
        continue;
      } else if (!neededGates.get(i)) {
        sums.add(steps.size());
      }
      renumbered.put(i, steps.size());
      steps.add(gate.on(renumbered.get(gate.first()), renumbered.get(gate.second())));
    }
    IntList left = new IntArrayList();
    for (int i = neededOutputs.nextSetBit(0); i >= 0; i = neededOutputs.nextSetBit(i + 1)) {
      left.add(renumbered.get(outputs.getInt(i)));
    }
    needed = new Circuit(neededInputs.cardinality(), steps, left);
    factors = sums.toIntArray();
    constants = others.toArray(new Gate[0]);
    count = product;
    hasSteps = needed.room() > 0 || needed.taken > 0;
    isUnbounded = needed.isUnbounded || count == SmallCounts.TOO_MANY;
  }

  private static void need(int operand, BitSet gates, BitSet inputs) {
    if (operand >= 0) {
      gates.set(operand);
    } else if (operand != NO_OPERAND) {
      inputs.set(~operand);
    }
  }

  /** An estimate of its memory, with its coefficients. */
  int bytes() {
    return 300 + 3 * needed.bytes() / 2 + Integer.BYTES * (factors.length + constants.length);
  }
}

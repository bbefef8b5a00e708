package dev.thicket.internal.engine.relational.best;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Gate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Circuit} under one weighting, laid out for the {@link BestPass}.
 *
 * <p>Gates that follow each other are fused into one <i>step</i>. A step that is no sum puts a
 * {@link Fragment} around an inner operand, and that in the hole of an outer one. It may lack
 * either. Most tokens then have one step for their shift, and at most one for a return.
 */
final class ScoredCircuit {
  /** The integers of a step: the gate whose result it gives, and its operands. */
  static final int RESULT = 0;

  static final int OUTER = 1;
  static final int INNER = 2;

  /** Its fragment's offset in the {@link FragmentPool}, zeros and size. */
  static final int FRAGMENT = 3;

  static final int ZEROS = 4;
  static final int SIZE = 5;
  static final int WIDTH = 6;

  /** In place of the fragment of a sum. */
  static final int SUM = -1;

  /** A sum has no fragment. */
  private record Fused(int outer, @Nullable Fragment fragment, int inner) {}

  /** Identifies the weights, without keeping them in memory. */
  final Object owner;

  final int[] steps;

  /** By step: the score of its fragment. */
  final double[] scores;

  /** Takes the fragment of each gate. */
  ScoredCircuit(Object owner, Circuit circuit, List<Fragment> fragments, FragmentPool pool) {
    this.owner = owner;
    List<Fused> fused = new ArrayList<>();
    for (Gate gate : circuit.gates) {
      fused.add(fuse(gate, fragments.get(fused.size()), fused));
    }
    int[] results = needed(fused, circuit.outputs);
    steps = new int[WIDTH * results.length];
    scores = new double[results.length];
    for (int i = 0; i < results.length; i++) {
      Fused step = fused.get(results[i]);
      Fragment fragment = Objects.requireNonNullElse(step.fragment, Fragment.EMPTY);
      steps[WIDTH * i + RESULT] = results[i];
      steps[WIDTH * i + OUTER] = step.outer;
      steps[WIDTH * i + INNER] = step.inner;
      steps[WIDTH * i + FRAGMENT] = step.fragment == null ? SUM : pool.add(fragment);
      steps[WIDTH * i + ZEROS] = fragment.zeros();
      steps[WIDTH * i + SIZE] = Math.toIntExact(fragment.size());
      scores[i] = fragment.score();
    }
  }

  private static Fused fuse(Gate gate, Fragment own, List<Fused> earlier) {
    if (gate.kind() == Gate.Kind.SUM) {
      return new Fused(gate.first(), null, gate.second());
    }
    boolean isNest = gate.kind() == Gate.Kind.NEST;
    int outer = isNest ? gate.first() : NO_OPERAND;
    int inner = isNest ? gate.second() : gate.first();
    Fused below = (inner < 0 || gate.kind() == Gate.Kind.CLOSE) ? null : earlier.get(inner);
    return (below == null || below.fragment == null || below.outer != NO_OPERAND)
        ? new Fused(outer, own, inner)
        : new Fused(outer, own.around(below.fragment), below.inner);
  }

  /** The gates whose results are still used, in order. */
  private static int[] needed(List<Fused> fused, int[] outputs) {
    BitSet needed = new BitSet();
    Arrays.stream(outputs).filter(output -> output >= 0).forEach(needed::set);
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      IntStream.of(fused.get(i).outer, fused.get(i).inner)
          .filter(operand -> operand >= 0)
          .forEach(needed::set);
    }
    return needed.stream().toArray();
  }
}

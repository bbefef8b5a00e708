package dev.thicket.internal.engine.relational.packing;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.AmbiguousNodes;
import dev.thicket.internal.result.forest.AmbiguousParts;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.forest.Part;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the ambiguous parts of an input from its circuits, and packs only what is asked for. */
public final class CircuitParts implements AmbiguousParts {
  /** The first token of an annotation that began before the part that is being packed. */
  private static final int OUTSIDE = -1;

  private final Network network;
  private final Circuit[] circuits;
  private final List<Part> parts = new ArrayList<>();

  private CircuitParts(Network network, Circuit[] circuits) {
    this.network = network;
    this.circuits = circuits;
  }

  /** The smallest parts. Empty if the input has no tokens, and so no callee. */
  public static Optional<AmbiguousParts> find(Circuits circuits) {
    Circuit[] kept = new Circuit[circuits.count];
    for (int token = 0; token < kept.length; token++) {
      kept[token] = circuits.circuit(token);
    }
    return new CircuitParts(circuits.network, kept).find(call -> true);
  }

  @Override
  public Optional<AmbiguousParts> atCalls(Predicate<Transition> calls) {
    return parts.stream().map(Part::call).allMatch(calls)
        ? Optional.of(this)
        : new CircuitParts(network, circuits).find(calls);
  }

  /**
   * Runs the circuits on two facts of each annotation: its first token, and in the lowest bit
   * whether it has several derivations outside the parts found so far. A callee that has is a part,
   * in place of any parts within it, if its call is allowed.
   */
  private Optional<AmbiguousParts> find(Predicate<Transition> calls) {
    int[] stack = {0};
    int height = 1;
    for (int token = 0; token < circuits.length; token++) {
      if (token % Interrupts.INTERVAL == 0) {
        Interrupts.check();
      }
      Circuit circuit = circuits[token];
      stack = IntArrays.grow(stack, height + circuit.room());
      for (int i = 0; i < circuit.gates.length; i++) {
        Gate gate = circuit.gates[i];
        int facts = gate.first() == NO_OPERAND ? token << 1 : stack[height + gate.first()];
        if ((facts & 1) != 0 && gate.kind() == Gate.Kind.RETURN && calls.test(gate.step())) {
          facts = add(gate.step(), facts, token);
        } else if (gate.second() != NO_OPERAND) {
          facts |= gate.kind() == Gate.Kind.SUM ? 1 : stack[height + gate.second()] & 1;
        }
        stack[height + i] = gate.count() == 1 ? facts : facts | 1;
      }
      height = circuit.settle(stack, height);
    }
    return (stack[0] & 1) == 0 ? Optional.of(this) : Optional.empty();
  }

  private int add(Transition call, int facts, int end) {
    if (!AmbiguousNodes.isRule(network, call.symbol())) {
      return facts;
    }
    int start = facts >>> 1;
    while (!parts.isEmpty() && parts.get(parts.size() - 1).start() >= start) {
      parts.remove(parts.size() - 1);
    }
    parts.add(new Part(call, start, end));
    return facts & ~1;
  }

  @Override
  public List<Part> parts() {
    return parts;
  }

  @Override
  public PackedForest pack(List<Part> wanted) {
    Chart chart = new Chart(network);
    IntList roots = new IntArrayList(wanted.size());
    int[] starts = IntArrays.EMPTY_ARRAY;
    for (Part part : wanted) {
      chart.restart(part.start());
      int height = 0;
      for (int token = part.start(); token <= part.end(); token++) {
        Circuit circuit = circuits[token];
        int missing = Math.max(0, circuit.depth - height);
        starts = IntArrays.grow(starts, missing + height + circuit.room());
        if (missing > 0) {
          System.arraycopy(starts, 0, starts, missing, height);
          Arrays.fill(starts, 0, missing, OUTSIDE);
          height += missing;
        }
        for (int i = 0; i < circuit.gates.length; i++) {
          Gate gate = circuit.gates[i];
          int start = gate.first() == NO_OPERAND ? token : starts[height + gate.first()];
          starts[height + i] = start;
          report(gate, start, token == part.end(), chart);
        }
        height = circuit.settle(starts, height);
        if (token < part.end()) {
          chart.endPhase();
        }
      }
      roots.add(chart.endPart(part.call().symbol(), part.start()));
    }
    return chart.finish(roots);
  }

  /** Tells the chart of a gate. After a part's last token, only what closes it counts. */
  private static void report(Gate gate, int start, boolean isAfter, Chart chart) {
    if (gate.kind() == Gate.Kind.CLOSE) {
      chart.nullHole(gate.hole());
    } else if (isAfter || start == OUTSIDE) {
      return;
    } else if (gate.kind() == Gate.Kind.SHIFT) {
      chart.shift(gate.step());
    } else if (gate.kind() == Gate.Kind.RETURN) {
      chart.call(gate.step(), start);
    }
    Climb climb = gate.ladder().climb;
    if (climb != null && start != OUTSIDE) {
      chart.climb(climb, start);
    }
  }
}

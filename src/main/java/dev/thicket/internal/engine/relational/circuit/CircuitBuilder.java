package dev.thicket.internal.engine.relational.circuit;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.engine.relational.circuit.Gate.Kind;
import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.SmallCounts;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the sums of one phase that some outputs need into gates.
 *
 * <p>What the terms of a sum share is factored out: returns through one call become one return of a
 * sum, and so do the terms nested in one outer annotation. That keeps an ambiguity as small as it
 * is, and leaves its context with one derivation.
 */
final class CircuitBuilder {
  /** What the terms of a return share. */
  private record Exit(Transition call, Climb above) {}

  private final Substitution phase;
  private final NullDerivations nulling;
  private final Function<Climb, Ladder> ladders;

  /** Here a negative operand is the complement of the index of an input. */
  private final List<Gate> gates = new ArrayList<>();

  private final IntList outputs = new IntArrayList();
  private final Object2IntMap<Gate> known = new Object2IntOpenHashMap<>();
  private final Int2IntMap operandsOfSums = new Int2IntOpenHashMap();
  private final BitSet inputs = new BitSet();

  CircuitBuilder(Substitution phase, NullDerivations nulling, Function<Climb, Ladder> ladders) {
    this.phase = phase;
    this.nulling = nulling;
    this.ladders = ladders;
  }

  /** Adds a live output. They must come from the bottom of the stack up. */
  void addOutput(int index) {
    outputs.add(operand(phase.outputs[index]));
  }

  /** The indices of the phase's inputs that are live. */
  BitSet inputs() {
    return inputs;
  }

  /** The gates, with each input named by its depth among the live ones. */
  List<Gate> gates() {
    int[] depths = depths();
    List<Gate> renumbered = new ArrayList<>(gates.size());
    for (Gate gate : gates) {
      renumbered.add(gate.on(renumber(gate.first(), depths), renumber(gate.second(), depths)));
    }
    return renumbered;
  }

  /** The outputs, numbered as in {@link #gates}. */
  IntList outputs() {
    int[] depths = depths();
    IntList renumbered = new IntArrayList(outputs.size());
    for (int i = 0; i < outputs.size(); i++) {
      renumbered.add(renumber(outputs.getInt(i), depths));
    }
    return renumbered;
  }

  private int[] depths() {
    int[] depths = new int[inputs.length()];
    int depth = 0;
    for (int input = inputs.nextSetBit(0); input >= 0; input = inputs.nextSetBit(input + 1)) {
      depths[input] = depth++;
    }
    return depths;
  }

  private static int renumber(int operand, int[] depths) {
    return operand >= 0 || operand == NO_OPERAND ? operand : ~depths[~operand];
  }

  /** The sums of one phase nest only four deep, so this recursion is shallow. */
  private int operand(int annotation) {
    if (annotation < 0) {
      inputs.set(~annotation);
      return annotation;
    } else if (!operandsOfSums.containsKey(annotation)) {
      operandsOfSums.put(annotation, translate(annotation));
    }
    return operandsOfSums.get(annotation);
  }

  private int translate(int sum) {
    int all = NO_OPERAND;
    Map<Exit, Integer> callees = new LinkedHashMap<>();
    Map<Integer, Integer> nested = new LinkedHashMap<>();
    for (int term = phase.firstTerm(sum); term < phase.firstTerm(sum + 1); term++) {
      Wrap wrap = phase.wrap(term);
      if (wrap instanceof Wrap.Shift shift) {
        all = sum(all, step(Kind.SHIFT, NO_OPERAND, shift.above(), shift.shift()));
      } else if (wrap instanceof Wrap.Return back) {
        int callee = close(operand(phase.inner(term)), back.below(), phase.hole(term));
        callees.merge(new Exit(back.call(), back.above()), callee, this::sum);
      } else if (wrap instanceof Wrap.Nest nest) {
        int inner = operand(phase.inner(term));
        if (!ladders.apply(nest.climb()).isLevel()) {
          inner = step(Kind.CLIMB, inner, nest.climb(), null);
        }
        nested.merge(operand(phase.outer(term)), inner, this::sum);
      } else {
        all = sum(all, operand(phase.inner(term)));
      }
    }
    for (Map.Entry<Exit, Integer> callee : callees.entrySet()) {
      Exit exit = callee.getKey();
      all = sum(all, step(Kind.RETURN, callee.getValue(), exit.above(), exit.call()));
    }
    for (Map.Entry<Integer, Integer> nest : nested.entrySet()) {
      all = sum(all, pair(Kind.NEST, nest.getKey(), nest.getValue()));
    }
    return all;
  }

  private int step(Kind kind, int operand, Climb climb, @Nullable Transition transition) {
    Ladder ladder = ladders.apply(climb);
    return add(new Gate(kind, operand, NO_OPERAND, ladder, transition, 0, ladder.count));
  }

  private int close(int operand, Climb climb, int hole) {
    Ladder ladder = ladders.apply(climb);
    long count = SmallCounts.times(ladder.count, nulling.count(hole));
    return add(new Gate(Kind.CLOSE, operand, NO_OPERAND, ladder, null, hole, count));
  }

  private int sum(int first, int second) {
    return first == NO_OPERAND ? second : pair(Kind.SUM, first, second);
  }

  private int pair(Kind kind, int first, int second) {
    return add(new Gate(kind, first, second, Ladder.LEVEL, null, 0, 1));
  }

  private int add(Gate gate) {
    int index = known.getOrDefault(gate, gates.size());
    if (index == gates.size()) {
      known.put(gate, index);
      gates.add(gate);
    }
    return index;
  }
}

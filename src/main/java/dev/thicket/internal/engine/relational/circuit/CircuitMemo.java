package dev.thicket.internal.engine.relational.circuit;

import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.pushdown.BackwardMoves;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.ReaderMemo;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.NullDerivations;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The moves of the backward pass that finds the {@link Circuits} of a trace. The bit of a {@link
 * LiveSets member} says whether its {@link Arithmetic} needs it, and the note of a move is the
 * number of its circuit. Many phases have the same circuit, which is stored once.
 */
final class CircuitMemo implements ReaderMemo {
  private static final int KEY_BYTES = 200;

  private record Key(List<Gate> gates, IntList outputs, BitSet neededOutputs) {}

  final BackwardMoves moves = new BackwardMoves();

  /** By number, those learned so far. */
  volatile Circuit[] circuits = new Circuit[8];

  volatile Arithmetic[] arithmetic = new Arithmetic[8];

  private final NullDerivations nulling;
  private final LiveSets sets = new LiveSets();
  private final Object2IntMap<Key> numbers = new Object2IntOpenHashMap<>();
  private final Map<Climb, Ladder> ladders = new HashMap<>();
  private volatile long ownBytes;

  CircuitMemo(Closures closures) {
    nulling = closures.nulling();
  }

  @Override
  public long bytes() {
    return sets.bytes() + moves.bytes() + ownBytes;
  }

  /** Learns the move of a phase, given the set of each factor that it leaves. */
  synchronized Move learn(int number, Substitution phase, int[] left) {
    CircuitBuilder builder = new CircuitBuilder(phase, nulling, this::ladder);
    BitSet neededOutputs = new BitSet();
    int[] members = sets.outputs(phase, left);
    for (int i = 0; i < members.length; i++) {
      builder.addOutput(LiveSets.index(members[i]));
      neededOutputs.set(i, LiveSets.bit(members[i]));
    }
    Key key = new Key(builder.gates(), builder.outputs(), neededOutputs);
    BitSet neededInputs = new BitSet();
    Arithmetic reduced = new Arithmetic(key.gates, key.outputs, neededOutputs, neededInputs);
    BitSet live = builder.inputs();
    int taken = live.cardinality();
    IntList inputs = new IntArrayList();
    for (int input = live.length() - 1; input >= 0; input = live.previousSetBit(input - 1)) {
      inputs.add(LiveSets.member(input, neededInputs.get(taken - 1 - inputs.size())));
    }
    int note = numbers.getOrDefault(key, numbers.size());
    if (note == numbers.size()) {
      keep(key, new Circuit(taken, key.gates, key.outputs), reduced);
    }
    Move move = new Move(left.length, sets.ofInputs(phase, inputs.toIntArray()), note);
    moves.add(left, number, move.pushes(), note);
    return move;
  }

  private void keep(Key key, Circuit circuit, Arithmetic reduced) {
    int note = numbers.size();
    boolean isFull = note == circuits.length;
    Circuit[] allCircuits = isFull ? Arrays.copyOf(circuits, 2 * note) : circuits;
    Arithmetic[] allArithmetic = isFull ? Arrays.copyOf(arithmetic, 2 * note) : arithmetic;
    allCircuits[note] = circuit;
    allArithmetic[note] = reduced;
    arithmetic = allArithmetic;
    circuits = allCircuits;
    numbers.put(key, note);
    ownBytes = ownBytes + KEY_BYTES + circuit.bytes() + reduced.bytes();
  }

  private Ladder ladder(Climb climb) {
    Ladder ladder = climb.rungs().isEmpty() ? Ladder.LEVEL : ladders.get(climb);
    if (ladder == null) {
      ladder = new Ladder(climb);
      ladders.put(climb, ladder);
      ownBytes = ownBytes + KEY_BYTES + 3L * Integer.BYTES * ladder.rungs.length;
    }
    return ladder;
  }
}

package dev.thicket.internal.engine.relational.count;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.MoveTable;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.ReaderMemo;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.NullDerivations;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The moves of the {@link CountPass}.
 *
 * <p>From the accepting annotation down, an annotation of one term is only a factor of the count,
 * and so are its inputs: such annotations need no value. An annotation of several terms is a factor
 * too, but all annotations under it are <i>needed</i>, which the bit of a {@link LiveSets member}
 * says. The note of a move is the number of its {@link Arithmetic}, or {@link #NOTHING}, as for
 * most.
 */
final class CountMemo implements ReaderMemo {
  static final int NOTHING = 0;

  /**
   * What a phase does to a stack of the needed annotations' counts. Its polynomials name their
   * inputs by their depth there.
   *
   * @param taken how many it takes off
   * @param left those that it puts on, from the bottom up
   * @param factors those by which it multiplies the count of the whole input
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the arrays.
  record Arithmetic(int taken, Polynomial[] left, Polynomial[] factors) {}

  final MoveTable moves = new MoveTable();

  private final NullDerivations nulling;
  private final LiveSets sets = new LiveSets();
  private volatile Arithmetic[] arithmetic = new Arithmetic[8];
  private int count = NOTHING + 1;
  private volatile long arithmeticBytes;

  CountMemo(Closures closures) {
    nulling = closures.nulling();
  }

  @Override
  public long bytes() {
    return sets.bytes() + moves.bytes() + arithmeticBytes;
  }

  /** By number, those learned so far. */
  Arithmetic[] arithmetic() {
    return arithmetic;
  }

  /** Learns the move of a phase, given the set of each factor that it leaves. */
  synchronized Move learn(int number, Substitution phase, IntList left) {
    List<Polynomial> kept = new ArrayList<>();
    List<Polynomial> factors = new ArrayList<>();
    BitSet live = new BitSet();
    BitSet needed = new BitSet();
    IntList outputs = sets.outputs(phase, left);
    for (int i = 0; i < outputs.size(); i++) {
      Polynomial annotation = Polynomial.of(phase, LiveSets.index(outputs.getInt(i)), nulling);
      annotation.addInputsTo(live);
      boolean isNeeded = LiveSets.bit(outputs.getInt(i));
      if (isNeeded || annotation.coefficients.length > 1) {
        annotation.addInputsTo(needed);
        (isNeeded ? kept : factors).add(annotation);
      } else if (annotation.coefficients[0] != 1) {
        factors.add(Polynomial.constant(annotation.coefficients[0]));
      }
    }
    IntList inputs = new IntArrayList();
    for (int input = live.length() - 1; input >= 0; input = live.previousSetBit(input - 1)) {
      inputs.add(LiveSets.member(input, needed.get(input)));
    }
    Move move = new Move(left.size(), sets.ofInputs(phase, inputs), note(needed, kept, factors));
    moves.add(left, number, move.pushes(), move.note());
    return move;
  }

  private int note(BitSet needed, List<Polynomial> kept, List<Polynomial> factors) {
    int[] depths = new int[needed.length()];
    int taken = 0;
    for (int input = needed.nextSetBit(0); input >= 0; input = needed.nextSetBit(input + 1)) {
      depths[input] = taken++;
    }
    boolean onlyCopies = factors.isEmpty() && kept.size() == taken;
    for (int i = 0; onlyCopies && i < taken; i++) {
      onlyCopies = kept.get(i).renumbered(depths).isInput(taken - 1 - i);
    }
    if (onlyCopies) {
      return NOTHING;
    }
    Arithmetic[] all =
        count < arithmetic.length ? arithmetic : Arrays.copyOf(arithmetic, 2 * count);
    all[count] = new Arithmetic(taken, renumber(kept, depths), renumber(factors, depths));
    arithmetic = all;
    return count++;
  }

  private synchronized Polynomial[] renumber(List<Polynomial> polynomials, int[] depths) {
    Polynomial[] renumbered = new Polynomial[polynomials.size()];
    for (int i = 0; i < renumbered.length; i++) {
      renumbered[i] = polynomials.get(i).renumbered(depths);
      arithmeticBytes = arithmeticBytes + renumbered[i].bytes();
    }
    return renumbered;
  }
}

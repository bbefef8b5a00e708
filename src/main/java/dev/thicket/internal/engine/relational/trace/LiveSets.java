package dev.thicket.internal.engine.relational.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the sets of a factor's annotations that a backward pass finds live.
 *
 * <p>A substitution and the live annotations of the factors that it leaves decide the live
 * annotations of those that it took. So a backward pass is a pushdown automaton like the forward
 * one, and is memoized in the same way. Its states are these numbers, and its symbols are
 * substitutions.
 *
 * <p>A <i>member</i> is the index of an annotation, and a bit that is the pass's own. Members are
 * listed from the bottom of the stack up. The owner guards this class with its lock.
 */
public final class LiveSets {
  /** The set after the last phase: the accepting annotation, with its bit clear. */
  public static final int ACCEPTING = 1;

  private static final int SET_BYTES = 96;

  private final List<IntList> sets = new ArrayList<>();
  private final Object2IntMap<IntList> numbers = new Object2IntOpenHashMap<>();
  private volatile long bytes;

  public LiveSets() {
    number(IntArrayList.of(member(Trace.RESTING_ANNOTATIONS - 1, false)));
  }

  public static int member(int index, boolean bit) {
    return 2 * index + (bit ? 1 : 0);
  }

  public static int index(int member) {
    return member >> 1;
  }

  public static boolean bit(int member) {
    return (member & 1) != 0;
  }

  public long bytes() {
    return bytes;
  }

  /** The members among a phase's outputs, given the set of each factor from the top down. */
  public IntList outputs(Substitution phase, IntList left) {
    IntList members = new IntArrayList();
    int first = phase.outputCount;
    for (int factor = left.size() - 1; factor >= 0; factor--) {
      first -= phase.outputWidths[factor];
      IntList set = sets.get(left.getInt(factor) - ACCEPTING);
      for (int i = 0; i < set.size(); i++) {
        members.add(set.getInt(i) + member(first, false));
      }
    }
    return members;
  }

  /** The set of each factor that a phase took, from the top down, given the members among them. */
  public IntList ofInputs(Substitution phase, IntList members) {
    int[] taken = new int[phase.inputWidths.length];
    int first = phase.inputCount;
    int next = 0;
    for (int factor = taken.length - 1; factor >= 0; factor--) {
      first -= phase.inputWidths[factor];
      IntList set = new IntArrayList(2);
      while (next < members.size() && index(members.getInt(next)) >= first) {
        set.add(members.getInt(next++) - member(first, false));
      }
      taken[factor] = number(set);
    }
    return IntArrayList.wrap(taken);
  }

  private int number(IntList set) {
    int number = numbers.getInt(set);
    if (number == 0) {
      number = sets.size() + ACCEPTING;
      sets.add(set);
      numbers.put(set, number);
      bytes = bytes + SET_BYTES + (long) Integer.BYTES * set.size();
    }
    return number;
  }
}

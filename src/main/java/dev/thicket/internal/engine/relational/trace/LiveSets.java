package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.IntKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  private final List<int[]> sets = new ArrayList<>();
  private final Map<IntKey, Integer> numbers = new HashMap<>();
  private volatile long bytes;

  public LiveSets() {
    number(new int[] {member(Trace.RESTING_ANNOTATIONS - 1, false)});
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
  public int[] outputs(Substitution phase, int[] left) {
    int count = 0;
    for (int set : left) {
      count += sets.get(set - ACCEPTING).length;
    }
    int[] members = new int[count];
    int next = 0;
    int first = phase.outputCount;
    for (int factor = left.length - 1; factor >= 0; factor--) {
      first -= phase.outputWidths[factor];
      for (int member : sets.get(left[factor] - ACCEPTING)) {
        members[next++] = member + member(first, false);
      }
    }
    return members;
  }

  /** The set of each factor that a phase took, from the top down, given the members among them. */
  public int[] ofInputs(Substitution phase, int[] members) {
    int[] taken = new int[phase.inputWidths.length];
    int first = phase.inputCount;
    int next = 0;
    for (int factor = taken.length - 1; factor >= 0; factor--) {
      first -= phase.inputWidths[factor];
      int from = next;
      while (next < members.length && index(members[next]) >= first) {
        next++;
      }
      int[] set = new int[next - from];
      for (int i = 0; i < set.length; i++) {
        set[i] = members[from + i] - member(first, false);
      }
      taken[factor] = number(set);
    }
    return taken;
  }

  private int number(int[] set) {
    IntKey key = new IntKey(set);
    Integer known = numbers.get(key);
    if (known != null) {
      return known;
    }
    int number = sets.size() + ACCEPTING;
    sets.add(set);
    numbers.put(key, number);
    bytes = bytes + SET_BYTES + (long) Integer.BYTES * set.length;
    return number;
  }
}

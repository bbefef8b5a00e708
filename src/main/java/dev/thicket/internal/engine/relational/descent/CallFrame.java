package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** A call of a nonterminal at a token, and the calls that wait for it. */
final class CallFrame {
  /** So many of the latest ends are checked for one that is found again. */
  private static final int RECENT_ENDS = 8;

  private static final int NONE = -1;

  /** Both are null for the outermost call of a search. */
  final @Nullable Way call;

  final @Nullable CallFrame caller;
  final int nonterminal;
  final int start;

  /** The latest end that leaves enough tokens for its callers. */
  final int limit;

  /** The size of the trail when it began. */
  final int trailSize;

  /** How many calls the descent had made before this one. */
  final long serial;

  /** Where it may end, if that is known in advance. */
  final @Nullable EndSet allowedEnds;

  /** Whether its search left out ways because of its callers, so that its ends may not be all. */
  boolean dependsOnCallers;

  /** How often the search has come to its end, whether that was allowed or not. */
  int endsTried;

  private int firstEnd = NONE;
  private @Nullable IntArrayList laterEnds;

  CallFrame(
      @Nullable Way call,
      @Nullable CallFrame caller,
      int nonterminal,
      int start,
      int limit,
      int trailSize,
      long serial,
      @Nullable EndSet allowedEnds) {
    this.call = call;
    this.caller = caller;
    this.nonterminal = nonterminal;
    this.start = start;
    this.limit = limit;
    this.trailSize = trailSize;
    this.serial = serial;
    this.allowedEnds = allowedEnds;
    dependsOnCallers = allowedEnds != null;
  }

  /** Notes an end, or says false if it has lately been found, and so has been tried. */
  boolean addEnd(int end) {
    if (firstEnd == NONE) {
      firstEnd = end;
      return true;
    } else if (end == firstEnd) {
      return false;
    } else if (laterEnds == null) {
      laterEnds = new IntArrayList();
    }
    for (int i = Math.max(0, laterEnds.size() - RECENT_ENDS); i < laterEnds.size(); i++) {
      if (laterEnds.getInt(i) == end) {
        return false;
      }
    }
    return laterEnds.add(end);
  }

  /** The ends so far, the preferred first. */
  int[] ends() {
    if (laterEnds == null) {
      return firstEnd == NONE ? IntArrays.EMPTY_ARRAY : new int[] {firstEnd};
    }
    int[] ends = new int[1 + laterEnds.size()];
    ends[0] = firstEnd;
    laterEnds.getElements(0, ends, 1, laterEnds.size());
    return ends;
  }

  /** The whole stack when this call is in a state, from the bottom up. */
  int[] stackWith(int state) {
    IntArrayList states = IntArrayList.of(state);
    for (CallFrame frame = this; frame != null && frame.call != null; frame = frame.caller) {
      states.add(frame.call.target);
    }
    return IntArrays.reverse(states.toIntArray());
  }
}

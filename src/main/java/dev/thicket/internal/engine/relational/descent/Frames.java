package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a {@link DepthFirstSearch}, on a stack of integers. A <i>frame</i> is a call of a
 * nonterminal at a token, and is named by its offset.
 *
 * <p>A frame is normally dropped when its call ends. One that the search may go back into, or has
 * gone back in, is <i>kept</i> until the search goes back past its start, and collects its ends.
 */
final class Frames {
  /** The caller of the outermost frame. */
  static final int NONE = -1;

  private static final int CALLER = 0;

  /** The id of the transition that made the call, and the state in which the caller goes on. */
  private static final int CALL = 1;

  private static final int TARGET = 2;

  /** The production that is being tried, and the field of the call. */
  private static final int ROLE = 3;

  private static final int START = 4;

  /** The latest end that leaves enough tokens for the callers. */
  private static final int LIMIT = 5;

  /** The size of the trail, and the number of calls that had been made, when it began. */
  private static final int TRAIL_SIZE = 6;

  private static final int SERIAL = 7;

  /** How often the search has come to its end, whether that was allowed or not. */
  private static final int ENDS_TRIED = 8;

  private static final int FIRST_END = 9;

  /** 1 if it has an entry in {@link #details}, and otherwise 0. */
  private static final int HAS_DETAILS = 10;

  private static final int WIDTH = 11;

  /** So many of the latest ends are checked for one that is found again. */
  private static final int RECENT_ENDS = 8;

  /** What few frames have. */
  private static final class Details {
    @Nullable EndSet allowedEnds;
    @Nullable IntArrayList laterEnds;
    boolean dependsOnCallers;
  }

  private final Limits limits;
  private int[] ints = new int[32 * WIDTH];
  private @Nullable Details[] details = {};
  private int top;

  /** The frames below this offset are kept. */
  private int kept;

  /** It may wrap around, since only small differences matter. */
  private int calls;

  Frames(Limits limits) {
    this.limits = limits;
  }

  /** The offset of the next frame. */
  int top() {
    return top;
  }

  /** Adds the frame of a call, and returns it. */
  int push(Way call, int caller, int start, int limit, int trailSize) {
    int frame = top;
    if (frame == ints.length) {
      grow();
    }
    int[] all = ints;
    all[frame + CALLER] = caller;
    all[frame + CALL] = call.id;
    all[frame + TARGET] = call.target;
    all[frame + ROLE] = call.role;
    all[frame + START] = start;
    all[frame + LIMIT] = limit;
    all[frame + TRAIL_SIZE] = trailSize;
    all[frame + SERIAL] = calls++;
    all[frame + ENDS_TRIED] = 0;
    all[frame + FIRST_END] = NONE;
    all[frame + HAS_DETAILS] = 0;
    top = frame + WIDTH;
    return frame;
  }

  private void grow() {
    // A frame that is kept may bring a choice point and details, which are about as large.
    limits.checkMemory(2L * Meter.GROWING_INT * top);
    ints = Arrays.copyOf(ints, 2 * top);
  }

  /** Keeps all frames that there are now, and returns the {@link #top}. */
  int keepAll() {
    kept = top;
    return top;
  }

  boolean isKept(int frame) {
    return frame < kept;
  }

  /** Drops a frame and all after it. */
  void dropFrom(int frame) {
    top = frame;
    kept = Math.min(kept, frame);
  }

  /** The frame before an offset. */
  static int before(int offset) {
    return offset - WIDTH;
  }

  int caller(int frame) {
    return ints[frame + CALLER];
  }

  int call(int frame) {
    return ints[frame + CALL];
  }

  int target(int frame) {
    return ints[frame + TARGET];
  }

  int role(int frame) {
    return ints[frame + ROLE];
  }

  void setProduction(int frame, int production) {
    ints[frame + ROLE] = TreeBuilder.replaceField(production, FlatTree.fieldOfRole(role(frame)));
  }

  int start(int frame) {
    return ints[frame + START];
  }

  int limit(int frame) {
    return ints[frame + LIMIT];
  }

  int trailSize(int frame) {
    return ints[frame + TRAIL_SIZE];
  }

  /** The number of calls that have been made since a frame began, its own included. */
  int callsSince(int frame) {
    return calls - ints[frame + SERIAL];
  }

  int endsTried(int frame) {
    return ints[frame + ENDS_TRIED];
  }

  /** Where a call may end, if that is known in advance. */
  @Nullable EndSet allowedEnds(int frame) {
    return ints[frame + HAS_DETAILS] == 0 ? null : detailsOf(frame).allowedEnds;
  }

  /** Restricts the ends of the latest frame. */
  void allowOnly(int frame, EndSet ends) {
    detailsOf(frame).allowedEnds = ends;
    dependOnCallers(frame);
    keepAll();
  }

  /** Notes that the search leaves out ways because of a frame's callers. */
  void dependOnCallers(int frame) {
    detailsOf(frame).dependsOnCallers = true;
  }

  /** Whether a frame's ends may not be all of its nonterminal's. */
  boolean dependsOnCallers(int frame) {
    return ints[frame + HAS_DETAILS] != 0 && detailsOf(frame).dependsOnCallers;
  }

  /**
   * Notes an end of a kept frame, and tells whether it is allowed and has not lately been tried.
   */
  boolean addEnd(int frame, int end) {
    ints[frame + ENDS_TRIED]++;
    EndSet allowed = allowedEnds(frame);
    if (allowed != null && !allowed.mayContain(end)) {
      return false;
    } else if (ints[frame + FIRST_END] == NONE) {
      ints[frame + FIRST_END] = end;
      return true;
    }
    return end != ints[frame + FIRST_END] && addLaterEnd(detailsOf(frame), end);
  }

  private static boolean addLaterEnd(Details of, int end) {
    if (of.laterEnds == null) {
      of.laterEnds = new IntArrayList();
    }
    IntArrayList later = of.laterEnds;
    for (int i = Math.max(0, later.size() - RECENT_ENDS); i < later.size(); i++) {
      if (later.getInt(i) == end) {
        return false;
      }
    }
    return later.add(end);
  }

  /** The ends so far, the preferred first. */
  int[] ends(int frame) {
    int first = ints[frame + FIRST_END];
    IntArrayList later = ints[frame + HAS_DETAILS] == 0 ? null : detailsOf(frame).laterEnds;
    if (later == null) {
      return first == NONE ? IntArrays.EMPTY_ARRAY : new int[] {first};
    }
    int[] ends = new int[1 + later.size()];
    ends[0] = first;
    later.getElements(0, ends, 1, later.size());
    return ends;
  }

  /** The whole stack of states when a frame is in a state, from the bottom up. */
  int[] stackWith(int innermost, int state) {
    IntArrayList states = IntArrayList.of(state);
    for (int frame = innermost; caller(frame) != NONE; frame = caller(frame)) {
      states.add(target(frame));
    }
    return IntArrays.reverse(states.toIntArray());
  }

  private Details detailsOf(int frame) {
    int index = frame / WIDTH;
    if (ints[frame + HAS_DETAILS] == 0) {
      ints[frame + HAS_DETAILS] = 1;
      if (index >= details.length) {
        details = Arrays.copyOf(details, 2 * index + 4);
      }
      details[index] = new Details();
    }
    return Objects.requireNonNull(details[index]);
  }
}

package dev.thicket.internal.engine.characters;

import dev.thicket.internal.base.util.IntPairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Numbers stacks of frames, so that equal stacks have one number. A <i>frame</i> is a state of the
 * network and two flags. The top frame has the current state, and each one below it the state in
 * which a call goes on.
 */
final class CallStacks {
  static final int EMPTY = 0;

  /** The flag of a frame that has opened nodes, which end when the frame does. */
  static final int HAS_NODES = 1;

  /** The flag of a frame whose callee can lead to the same call again. */
  static final int RECURSIVE = 2;

  private static final int FLAG_BITS = 2;

  private final IntArrayList tops = IntArrayList.of(0);
  private final IntArrayList rests = IntArrayList.of(EMPTY);
  private final IntArrayList levels = IntArrayList.of(0);

  /** Gives {@link #EMPTY} for a pair of a frame and a stack that has no number yet. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  static int frame(int state, int flags) {
    return state << FLAG_BITS | flags;
  }

  static int state(int frame) {
    return frame >>> FLAG_BITS;
  }

  int size() {
    return tops.size();
  }

  int push(int frame, int stack) {
    long key = IntPairs.of(frame, stack);
    int number = numbers.get(key);
    if (number == EMPTY) {
      number = tops.size();
      tops.add(frame);
      rests.add(stack);
      levels.add(levels(stack) + ((frame & RECURSIVE) == 0 ? 0 : 1));
      numbers.put(key, number);
    }
    return number;
  }

  int top(int stack) {
    return tops.getInt(stack);
  }

  int rest(int stack) {
    return rests.getInt(stack);
  }

  /** The number of {@link #RECURSIVE} frames. Only they let a stack grow without bound. */
  int levels(int stack) {
    return levels.getInt(stack);
  }

  /** The part of a stack from its bottom to its lowest recursive frame, which it must have. */
  int outermostLevel(int stack) {
    int part = stack;
    while (levels(rest(part)) > 0) {
      part = rest(part);
    }
    return part;
  }

  /** A stack with another bottom in place of {@code bottom}, which may be {@link #EMPTY}. */
  int rebase(int stack, int bottom, int newBottom) {
    IntArrayList frames = new IntArrayList();
    for (int part = stack; part != bottom; part = rest(part)) {
      frames.add(top(part));
    }
    int result = newBottom;
    while (!frames.isEmpty()) {
      result = push(frames.popInt(), result);
    }
    return result;
  }
}

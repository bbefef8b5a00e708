package dev.thicket.internal.engine.relational.pushdown;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * The moves of a pass that reads substitutions. There are thousands of those symbols, and each
 * nearly always meets one of the first two stacks that it met. So besides the table of all moves,
 * each symbol has two <i>shortcuts</i> in one cache line. Where they lie does not depend on the
 * stack, and the processor fetches them while it still works on earlier symbols.
 *
 * <p>A shortcut is {@link #WIDTH} integers. As a slot of a {@link MoveTable} it is written once,
 * and its {@link #TOP} last.
 */
public final class BackwardMoves {
  /** The top state that it is for; 0 while the shortcut is free. */
  static final int TOP = 0;

  /** The state under that, and a mask that is 0 if the move does not depend on it. */
  private static final int UNDER = 1;

  private static final int UNDER_MASK = 2;

  /** As in a {@link MoveTable}, with one state pushed at most. */
  static final int TO = 3;

  static final int NOTE = 4;
  static final int DROPS = 5;
  static final int PUSHES = 6;
  static final int PUSHED = 7;
  static final int WIDTH = 8;

  /** With the header of the array, this aligns the shortcuts of a large array to cache lines. */
  private static final int PADDING = 12;

  final MoveTable table = new MoveTable();
  volatile int[] shortcuts = new int[PADDING];

  /** As {@link MoveTable#add}. Symbols are numbered densely from 0. */
  public synchronized void add(int[] taken, int symbol, int[] left, int note) {
    table.add(taken, symbol, left, note);
    if (taken.length > 2 || left.length > 2) {
      return;
    }
    int[] all = shortcuts;
    if (first(symbol) >= all.length) {
      all = Arrays.copyOf(all, first(2 * symbol + 1));
      shortcuts = all;
    }
    int free = all[first(symbol) + TOP] == 0 ? first(symbol) : first(symbol) + WIDTH;
    if (all[free + TOP] == 0) {
      all[free + UNDER] = taken[taken.length - 1];
      all[free + UNDER_MASK] = taken.length == 1 ? 0 : -1;
      all[free + TO] = left[0];
      all[free + NOTE] = note;
      all[free + DROPS] = taken.length - 1;
      all[free + PUSHES] = left.length - 1;
      all[free + PUSHED] = left[left.length - 1];
      VarHandle.releaseFence();
      all[free + TOP] = taken[0];
    }
  }

  /** An estimate of its memory. */
  public long bytes() {
    return table.bytes() + (long) Integer.BYTES * shortcuts.length;
  }

  /** The offset of a symbol's first shortcut, which may be beyond the array. The second follows. */
  static int first(int symbol) {
    return PADDING + 2 * WIDTH * symbol;
  }

  /** Gives 0 if a shortcut is for two states on top of a stack, and otherwise a positive number. */
  static int mismatch(int[] shortcuts, int shortcut, int top, int under) {
    int key = shortcuts[shortcut + TOP];
    VarHandle.acquireFence();
    return (key ^ top) | ((shortcuts[shortcut + UNDER] ^ under) & shortcuts[shortcut + UNDER_MASK]);
  }
}

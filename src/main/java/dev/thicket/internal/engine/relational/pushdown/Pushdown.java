package dev.thicket.internal.engine.relational.pushdown;

import static dev.thicket.internal.engine.relational.pushdown.MoveTable.DROPS;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.NOTE;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.NO_SLOT;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.PUSHED;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.PUSHES;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.TO;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.TO_HASH;

import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * A stack of states, and the loop that makes the moves of a {@link MoveTable} on it. It is for one
 * thread.
 */
public final class Pushdown implements StateStack {
  private int top;

  /** The states under the top, from the bottom up to {@link #size}, after a 0 that is no state. */
  private int[] below = new int[32];

  private int size = 1;

  public Pushdown(int state) {
    top = state;
  }

  /** Leaves one state on the stack. */
  public void reset(int state) {
    top = state;
    size = 1;
  }

  /** The number of states. */
  public int depth() {
    return size;
  }

  @Override
  public int peek(int depth) {
    return depth == 0 ? top : below[size - depth];
  }

  /** So many states, from the top down. */
  public int[] top(int count) {
    int[] states = new int[count];
    for (int depth = 0; depth < count; depth++) {
      states[depth] = peek(depth);
    }
    return states;
  }

  public void make(Move move) {
    int[] pushes = move.pushes();
    size -= move.pops() - 1;
    below = IntArrays.grow(below, size + pushes.length);
    for (int i = pushes.length - 1; i > 0; i--) {
      below[size++] = pushes[i];
    }
    top = pushes[0];
  }

  /**
   * Makes the moves of some symbols, and returns the index of the first that has none, or {@code
   * end}.
   *
   * @param notes gets the note of each move at the index of its symbol; it may be the same array
   */
  public int read(MoveTable moves, int[] symbols, int start, int end, int @Nullable [] notes) {
    int at = start;
    while (at != end) {
      int pause = at + Math.min(Interrupts.INTERVAL, end - at);
      at = readPlainly(moves.slots, symbols, at, pause, notes);
      if (at == pause) {
        Interrupts.check();
        continue;
      }
      Move move = moves.find(this, symbols[at]);
      if (move == null) {
        break;
      }
      make(move);
      if (notes != null) {
        notes[at] = move.note();
      }
      at++;
      Interrupts.check();
    }
    return at;
  }

  /** As {@link #read}, but from the index {@code start} downwards. */
  public int readBackwards(BackwardMoves moves, int[] symbols, int start, int end, int[] notes) {
    int at = start;
    while (at != end) {
      at =
          takeShortcuts(
              moves.shortcuts, symbols, at, Math.max(end, at - Interrupts.INTERVAL), notes);
      if (at == end || read(moves.table, symbols, at, at + 1, notes) == at) {
        break;
      }
      at--;
    }
    return at;
  }

  /** The hot loop downwards. It stops where no shortcut fits, or the stack is full. */
  private int takeShortcuts(int[] shortcuts, int[] symbols, int start, int end, int[] notes) {
    int[] stack = below;
    int height = size;
    int state = top;
    int at = start;
    for (; at > end && height < stack.length; at--) {
      int shortcut = BackwardMoves.first(symbols[at]);
      if (shortcut >= shortcuts.length) {
        break;
      }
      int under = stack[height - 1];
      // Which of the two fits is hard to predict, so it is chosen without a branch.
      int allOnesIfSecond =
          -BackwardMoves.mismatch(shortcuts, shortcut, state, under) >> (Integer.SIZE - 1);
      shortcut += allOnesIfSecond & BackwardMoves.WIDTH;
      if (BackwardMoves.mismatch(shortcuts, shortcut, state, under) != 0) {
        break;
      }
      height -= shortcuts[shortcut + BackwardMoves.DROPS];
      stack[height] = shortcuts[shortcut + BackwardMoves.PUSHED];
      height += shortcuts[shortcut + BackwardMoves.PUSHES];
      state = shortcuts[shortcut + BackwardMoves.TO];
      notes[at] = shortcuts[shortcut + BackwardMoves.NOTE];
    }
    size = height;
    top = state;
    return at;
  }

  /**
   * The hot loop upwards. It also stops at a move that pushes several states, or fills the stack.
   */
  private int readPlainly(int[] table, int[] symbols, int start, int end, int @Nullable [] notes) {
    int[] stack = below;
    int height = size;
    int state = top;
    int hash = MoveTable.hash(state);
    int at = start;
    for (; at < end && height < stack.length; at++) {
      int slot = MoveTable.find(table, state, hash, symbols[at]);
      for (int depth = height; slot != NO_SLOT && table[slot + TO] < 0; ) {
        slot = MoveTable.find(table, table[slot + TO], table[slot + TO_HASH], stack[--depth]);
      }
      if (slot == NO_SLOT || table[slot + PUSHES] > 1) {
        break;
      }
      height -= table[slot + DROPS];
      stack[height] = table[slot + PUSHED];
      height += table[slot + PUSHES];
      state = table[slot + TO];
      hash = table[slot + TO_HASH];
      if (notes != null) {
        notes[at] = table[slot + NOTE];
      }
    }
    size = height;
    top = state;
    return at;
  }
}

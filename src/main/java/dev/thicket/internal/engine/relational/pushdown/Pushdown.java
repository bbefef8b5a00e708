package dev.thicket.internal.engine.relational.pushdown;

import static dev.thicket.internal.engine.relational.pushdown.MoveTable.DROPS;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.NOTE;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.NO_SLOT;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.PUSHED;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.PUSHES;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.TO;
import static dev.thicket.internal.engine.relational.pushdown.MoveTable.TO_HASH;

import dev.thicket.internal.base.util.Interrupts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stack of states, and the loop that makes the moves of a {@link MoveTable} on it. It is for one
 * thread.
 */
public final class Pushdown {
  private int top;

  /** The {@link #size} states under the top, from the bottom. */
  private int[] below = new int[32];

  private int size;

  public Pushdown(int state) {
    top = state;
  }

  /** Leaves one state on the stack. */
  public void reset(int state) {
    top = state;
    size = 0;
  }

  /** The number of states. */
  public int depth() {
    return size + 1;
  }

  /** The state at a depth, where the top is at 0. */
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
    if (size + pushes.length > below.length) {
      below = Arrays.copyOf(below, 2 * (size + pushes.length));
    }
    for (int i = pushes.length - 1; i > 0; i--) {
      below[size++] = pushes[i];
    }
    top = pushes[0];
  }

  /**
   * Makes the moves of some symbols, and returns the index of the first that has none, or {@code
   * end}.
   *
   * @param step 1 to read upwards from the index {@code start}, or -1 to read downwards
   * @param notes gets the note of each move at the index of its symbol; it may be the same array
   */
  public int read(
      MoveTable moves, int[] symbols, int start, int end, int step, int @Nullable [] notes) {
    int at = start;
    while (at != end) {
      int pause = at + step * Math.min(Interrupts.INTERVAL, step * (end - at));
      at = readPlainly(moves.slots, symbols, at, pause, step, notes);
      if (at == pause) {
        Interrupts.check();
        continue;
      }
      Move move = moves.find(this::peek, symbols[at]);
      if (move == null) {
        break;
      }
      make(move);
      if (notes != null) {
        notes[at] = move.note();
      }
      at += step;
      Interrupts.check();
    }
    return at;
  }

  /** The hot loop. It also stops at a move that pushes several states, or fills the stack. */
  private int readPlainly(
      int[] table, int[] symbols, int start, int end, int step, int @Nullable [] notes) {
    int[] stack = below;
    int height = size;
    int state = top;
    int hash = MoveTable.hash(state);
    int at = start;
    for (; at != end && height < stack.length; at += step) {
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

package dev.thicket.internal.engine.relational.pushdown;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The moves known so far, as a trie in one hash table, so that a look-up touches one cache line.
 *
 * <p>A <i>slot</i> is {@link #WIDTH} integers. Its key is the top state and a symbol. If the move
 * depends on more of the stack, the slot leads to an <i>inner node</i>, a negative number, which is
 * the key of the next slot together with the next state down.
 *
 * <p>Only writers lock. A slot is written once, and its {@link #FROM} last, after a release fence.
 * A reader has an acquire fence after that key, so if it finds the key it sees the rest, and all
 * that the writer did before. A slot that it fails to see is only a miss.
 */
public final class MoveTable {
  static final int FROM = 0;
  static final int SYMBOL = 1;

  /** The new top state or an inner node, and its {@link #hash}. */
  static final int TO = 2;

  static final int TO_HASH = 3;
  static final int NOTE = 4;

  /** The numbers of states that are popped and pushed under the top. */
  static final int DROPS = 5;

  static final int PUSHES = 6;

  /** The state that is pushed, or if there are several, their index in {@link #lists}. */
  static final int PUSHED = 7;

  static final int WIDTH = 8;

  /** With the header of the array, this aligns the slots of a large table to cache lines. */
  private static final int PADDING = 4;

  static final int NO_SLOT = -1;

  /** At most half full. */
  volatile int[] slots = new int[PADDING + 8 * WIDTH];

  /** The slots in use, oldest first. Those are the most used, and get first pick in a new table. */
  private final IntArrayList used = new IntArrayList();

  /** Lists of states, each from the top down. */
  private volatile int[] lists = new int[8];

  private int listsSize;
  private int innerNodes;

  /** The move for a symbol on a stack; null if unknown. */
  public @Nullable Move find(StateStack stack, int symbol) {
    int[] table = slots;
    int top = stack.peek(0);
    int slot = find(table, top, hash(top), symbol);
    for (int depth = 1; slot != NO_SLOT && table[slot + TO] < 0; depth++) {
      slot = find(table, table[slot + TO], table[slot + TO_HASH], stack.peek(depth));
    }
    return slot == NO_SLOT ? null : moveAt(table, slot);
  }

  /**
   * Learns that a symbol replaces some states on top of a stack. Each is listed from the top down.
   * The states taken must be all that the move depends on.
   */
  public synchronized void add(int[] taken, int symbol, int[] left, int note) {
    int from = taken[0];
    int key = symbol;
    for (int depth = 1; depth < taken.length; depth++) {
      int slot = find(slots, from, hash(from), key);
      int inner = slot == NO_SLOT ? newInnerNode() : slots[slot + TO];
      if (slot == NO_SLOT) {
        put(new int[] {from, key, inner, hash(inner), 0, 0, 0, 0});
      }
      from = inner;
      key = taken[depth];
    }
    if (find(slots, from, hash(from), key) != NO_SLOT) {
      return;
    }
    int drops = taken.length - 1;
    int pushes = left.length - 1;
    while (drops > 0 && pushes > 0 && taken[drops] == left[pushes]) {
      drops--;
      pushes--;
    }
    int top = left[0];
    int pushed = pushes > 1 ? addList(left, pushes) : left[pushes];
    put(new int[] {from, key, top, hash(top), note, drops, pushes, pushed});
  }

  /** An estimate of its memory. */
  public long bytes() {
    return Integer.BYTES * ((long) slots.length + slots.length / WIDTH + lists.length);
  }

  private int newInnerNode() {
    innerNodes++;
    return -innerNodes;
  }

  /** Fibonacci hashing, rotated so that the well-mixed upper half chooses the slot. */
  static int hash(int node) {
    return Integer.rotateLeft(node * 0x9E3779B1, 16);
  }

  /** The offset of the slot with a key, or {@link #NO_SLOT}. */
  static int find(int[] table, int from, int hash, int symbol) {
    int mask = table.length - PADDING - WIDTH;
    for (int probe = hash + spread(symbol); ; probe += WIDTH) {
      int slot = (probe & mask) + PADDING;
      int key = table[slot + FROM];
      VarHandle.acquireFence();
      if (key == from && table[slot + SYMBOL] == symbol) {
        return slot;
      } else if (key == 0) {
        return NO_SLOT;
      }
    }
  }

  Move moveAt(int[] table, int slot) {
    int pushes = table[slot + PUSHES];
    int pushed = table[slot + PUSHED];
    int[] left = new int[pushes + 1];
    left[0] = table[slot + TO];
    for (int i = 1; i <= pushes; i++) {
      left[i] = pushes == 1 ? pushed : lists[pushed + i - 1];
    }
    return new Move(table[slot + DROPS] + 1, left, table[slot + NOTE]);
  }

  /** A multiplicative hash, without its lowest bits, which mix poorly. */
  private static int spread(int symbol) {
    return (symbol * 0x85EBCA6B) >>> 6;
  }

  private int addList(int[] left, int count) {
    int[] all = lists;
    if (listsSize + count > all.length) {
      all = Arrays.copyOf(all, 2 * (listsSize + count));
    }
    System.arraycopy(left, 1, all, listsSize, count);
    lists = all;
    listsSize += count;
    return listsSize - count;
  }

  private void put(int[] fields) {
    if (2 * WIDTH * (used.size() + 1) > slots.length) {
      int[] larger = new int[PADDING + 2 * (slots.length - PADDING)];
      used.ensureCapacity(larger.length / WIDTH / 2); // A full heap must not stop what follows.
      for (int i = 0; i < used.size(); i++) {
        used.set(i, place(slots, used.getInt(i), larger));
      }
      slots = larger;
    }
    used.add(place(fields, 0, slots));
  }

  private static int place(int[] source, int offset, int[] table) {
    int mask = table.length - PADDING - WIDTH;
    int probe = hash(source[offset + FROM]) + spread(source[offset + SYMBOL]);
    while (table[(probe & mask) + PADDING + FROM] != 0) {
      probe += WIDTH;
    }
    int slot = (probe & mask) + PADDING;
    System.arraycopy(source, offset + SYMBOL, table, slot + SYMBOL, WIDTH - SYMBOL);
    VarHandle.releaseFence();
    table[slot + FROM] = source[offset + FROM];
    return slot;
  }
}

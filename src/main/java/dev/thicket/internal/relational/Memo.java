package dev.thicket.internal.relational;

import dev.thicket.internal.trace.Substitution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Phases already computed, shared by all threads: one object for each shape of factor, and under
 * each top factor a trie of {@link Entry} nodes. Only writers lock.
 *
 * <p>When it is full it is emptied whole, which needs no bookkeeping on a hit. Factors on a running
 * parse's stack, and substitutions in a trace, stay valid without it.
 */
final class Memo {
  private static final int ENTRY_BYTES = 80;

  private final long limit;
  private Map<Factor, Factor> factors = new HashMap<>();
  private long bytes;

  Memo(long limit) {
    this.limit = limit;
  }

  boolean isOff() {
    return limit == 0;
  }

  synchronized long bytes() {
    return bytes;
  }

  /** Replaces each factor with the memo's own of that shape. */
  synchronized void intern(Factor[] shapes) {
    Arrays.setAll(shapes, i -> intern(shapes[i]));
    evictIfFull();
  }

  /**
   * Remembers that on a token type the top {@code depth} factors of a stack become {@code pushed},
   * which are listed from the top down, and interned in place.
   */
  synchronized void remember(
      Factors stack, int depth, int type, Factor[] pushed, Substitution substitution) {
    Arrays.setAll(pushed, i -> intern(pushed[i]));
    Factor[] keys = new Factor[depth];
    Arrays.setAll(keys, i -> intern(stack.peek(i)));
    Entry move = move(keys, pushed, substitution);

    Factor top = keys[0];
    Entry entry = top.entries[type];
    if (entry == null) {
      entry = depth == 1 ? move : new Entry.Deeper(top);
      top.entries[type] = entry;
    }
    for (int i = 1; entry instanceof Entry.Deeper deeper; i++) {
      entry = deeper.get(keys[i]);
      if (entry == null) {
        entry = i == depth - 1 ? move : new Entry.Deeper(keys[i]);
        deeper.add(entry);
      }
    }
    if (entry == move) {
      bytes += (long) ENTRY_BYTES * depth + substitution.bytes();
    }
    evictIfFull();
  }

  /** Leaves out the factors that would be popped only to be pushed again. */
  private static Entry move(Factor[] popped, Factor[] pushed, Substitution substitution) {
    int drop = popped.length - 1;
    int count = pushed.length - 1;
    while (drop > 0 && count > 0 && popped[drop].equals(pushed[count])) {
      drop--;
      count--;
    }
    Factor[] pushes = new Factor[count];
    Arrays.setAll(pushes, i -> pushed[pushes.length - i]);
    return new Entry.Move(popped[popped.length - 1], drop, pushes, pushed[0], substitution);
  }

  private Factor intern(Factor shape) {
    Factor known = factors.putIfAbsent(shape, shape);
    if (known != null) {
      return known;
    }
    bytes += shape.bytes();
    return shape;
  }

  private void evictIfFull() {
    if (bytes > limit) {
      factors.keySet().forEach(factor -> Arrays.fill(factor.entries, null));
      factors = new HashMap<>();
      bytes = 0;
    }
  }
}

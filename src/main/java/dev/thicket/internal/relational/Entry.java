package dev.thicket.internal.relational;

import dev.thicket.internal.trace.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * A node of the memo's trie, reached by a token type and the top factors of a stack. Threads read
 * it with no lock: all that they rely on is final, and a child that they fail to see is only a
 * miss.
 */
abstract sealed class Entry {
  /** The deepest of the factors that lead here. */
  final Factor key;

  private Entry(Factor key) {
    this.key = key;
  }

  /** What the phase does: pop the top and {@link #drop} more, then push. */
  static final class Move extends Entry {
    /** Most moves push nothing, and one shared array for that stays in the cache. */
    private static final Factor[] NO_PUSHES = {};

    final int drop;

    /** The factors that go under the new top, from the bottom. */
    final Factor[] pushes;

    final Factor top;

    /** The entries of the new top, which saves the hot loop a look at the factor. */
    final @Nullable Entry[] next;

    final Substitution substitution;

    Move(Factor key, int drop, Factor[] pushes, Factor top, Substitution substitution) {
      super(key);
      this.drop = drop;
      this.pushes = pushes.length == 0 ? NO_PUSHES : pushes;
      this.top = top;
      next = top.entries;
      this.substitution = substitution;
    }
  }

  /** The phase looks into the next factor. */
  static final class Deeper extends Entry {
    /** Open addressing on the key's hash, at most half full. */
    private volatile @Nullable Entry[] children = new Entry[4];

    private int size;

    Deeper(Factor key) {
      super(key);
    }

    @SuppressWarnings("ReferenceEquality") // An equal factor from before an eviction just misses.
    @Nullable Entry get(Factor factor) {
      @Nullable Entry[] table = children;
      for (int slot = factor.hash; ; slot++) {
        Entry child = table[slot & (table.length - 1)];
        if (child == null || child.key == factor) {
          return child;
        }
      }
    }

    /** Adds a child with a new key. The caller holds the memo's lock. */
    void add(Entry child) {
      @Nullable Entry[] table = children;
      if (2 * ++size > table.length) {
        @Nullable Entry[] larger = new Entry[2 * table.length];
        for (Entry old : table) {
          if (old != null) {
            place(larger, old);
          }
        }
        table = larger;
      }
      place(table, child);
      children = table;
    }

    private static void place(@Nullable Entry[] table, Entry child) {
      int slot = child.key.hash;
      while (table[slot & (table.length - 1)] != null) {
        slot++;
      }
      table[slot & (table.length - 1)] = child;
    }
  }
}

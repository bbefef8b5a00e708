package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Limits;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;

/**
 * Sets of numbers as binary tries of one depth, with equal subtries shared. A set is an {@code
 * int}, which is the same for equal sets. A comparison takes as many steps as a number has bits,
 * and so does the union of two sets of which one ends where the other begins.
 */
final class SharedSets {
  static final int EMPTY = 0;

  /** The trie with no bits left that has its one number. */
  private static final int LEAF = 1;

  private static final int TRIE_BYTES = 48;

  private final int bits;
  private final Limits limits;

  /** By trie: its two halves, the one of the lesser numbers first. */
  private final LongList halves = new LongArrayList(new long[2]);

  private final Long2IntMap tries = new Long2IntOpenHashMap();

  /** Sets of the numbers from 0 to {@code greatest}. */
  SharedSets(long greatest, Limits limits) {
    bits = Long.SIZE - Long.numberOfLeadingZeros(greatest);
    this.limits = limits;
  }

  int of(long number) {
    int trie = LEAF;
    for (int bit = 0; bit < bits; bit++) {
      trie = (number >> bit & 1) == 0 ? join(trie, EMPTY) : join(EMPTY, trie);
    }
    return trie;
  }

  int union(int a, int b) {
    if (a == EMPTY || a == b) {
      return b;
    }
    return b == EMPTY ? a : join(union(low(a), low(b)), union(high(a), high(b)));
  }

  /** Whether the least number that only one of two different sets has is in the second. */
  boolean lacksFirstDifference(int first, int second) {
    int a = first;
    int b = second;
    while (a != EMPTY && b != EMPTY) {
      boolean inLow = low(a) != low(b);
      a = inLow ? low(a) : high(a);
      b = inLow ? low(b) : high(b);
    }
    return a == EMPTY;
  }

  private int low(int trie) {
    return IntPairs.first(halves.getLong(trie));
  }

  private int high(int trie) {
    return IntPairs.second(halves.getLong(trie));
  }

  private int join(int low, int high) {
    long pair = IntPairs.of(low, high);
    int trie = tries.get(pair);
    if (trie == EMPTY) {
      trie = halves.size();
      limits.checkMemory((long) TRIE_BYTES * trie);
      halves.add(pair);
      tries.put(pair, trie);
    }
    return trie;
  }
}

package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * By state and token, a list of ends. The entries of a token are chained, since few states begin at
 * each, and a search then stays in a small part of memory.
 */
final class KnownEnds {
  /** An entry has its state, the token's entry before it, the number of its ends, and those. */
  private static final int EARLIER = 1;

  private static final int COUNT = 2;
  private static final int ENDS = 3;

  /** By token: its latest entry, or 0. */
  private final int[] latest;

  private final IntArrayList entries = IntArrayList.of(0);

  KnownEnds(int lastToken) {
    latest = new int[lastToken + 1];
  }

  void put(int state, int token, IntList ends) {
    int entry = entries.size();
    entries.add(state);
    entries.add(latest[token]);
    entries.add(ends.size());
    entries.addAll(ends);
    latest[token] = entry;
  }

  @Nullable IntList get(int state, int token) {
    for (int entry = latest[token]; entry != 0; entry = entries.getInt(entry + EARLIER)) {
      if (entries.getInt(entry) == state) {
        return new IntArrayList(entries.elements(), entry + ENDS, entries.getInt(entry + COUNT));
      }
    }
    return null;
  }
}

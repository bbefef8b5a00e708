package dev.thicket.internal.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.model.Lexicon;

/** Reads tokens, and keeps the parser as it was before each of the latest. */
final class History {
  /** A power of two. */
  private static final int LENGTH = 256;

  private final Prefix[] ring = new Prefix[LENGTH];
  private int first;
  private int last;

  /** Reads on from a candidate. Returns the index of the refused token, or that after the end. */
  int read(Candidate from, int[] types) {
    first = from.index();
    Prefix prefix = from.prefix();
    for (int index = first; ; index++) {
      ring[index & (LENGTH - 1)] = prefix;
      last = index;
      prefix = prefix.read(types[index]);
      if (prefix == null) {
        return index;
      } else if (types[index] == Lexicon.END) {
        return index + 1;
      }
    }
  }

  /** The first index that {@link #before} can be asked for. */
  int oldest() {
    return Math.max(first, last - LENGTH + 1);
  }

  /** The parser before a token, with no edits. */
  Candidate before(int index) {
    return new Candidate(ring[index & (LENGTH - 1)], index, null);
  }
}

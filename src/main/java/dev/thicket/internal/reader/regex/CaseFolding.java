package dev.thicket.internal.reader.regex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Which code points are cases of one letter. ASCII letters pair only with each other, so no keyword
 * can be spelled with a Kelvin sign or a dotless i, and ASCII grammars never scan Unicode.
 */
final class CaseFolding {
  private CaseFolding() {}

  /** The set with every other case of its letters. */
  static CodePointSet close(CodePointSet set) {
    IntArrayList added = new IntArrayList();
    for (int c = set.next('A'); c <= 'z'; c = set.next(c + 1)) {
      if (c <= 'Z' || c >= 'a') {
        addPair(added, c, c <= 'Z' ? Character.toLowerCase(c) : Character.toUpperCase(c));
      }
    }
    if (set.next(0x80) < CodePointSet.LIMIT) {
      addBeyondAscii(set, added);
    }
    return set.union(CodePointSet.ranges(added.toIntArray()));
  }

  private static void addBeyondAscii(CodePointSet set, IntArrayList added) {
    int[] folds = Table.FOLDS;
    BitSet present = new BitSet();
    for (int i = 0; i < folds.length; i += 2) {
      if (set.contains(folds[i]) || set.contains(folds[i + 1])) {
        present.set(folds[i + 1]);
      }
    }
    for (int i = 0; i < folds.length; i += 2) {
      if (present.get(folds[i + 1])) {
        addPair(added, folds[i], folds[i + 1]);
      }
    }
  }

  private static void addPair(IntArrayList ranges, int one, int other) {
    ranges.addElements(ranges.size(), new int[] {one, one, other, other});
  }

  /** Constant data, which the JVM computes on first use. */
  private static final class Table {
    /** Only the first two planes have letters with case. */
    private static final int CASED_LIMIT = 0x20000;

    /** Pairs of a code point and the different one that stands for all its cases; none is ASCII. */
    static final int[] FOLDS = scan();

    private static int[] scan() {
      IntArrayList folds = new IntArrayList();
      for (int c = 0x80; c < CASED_LIMIT; c++) {
        int folded = Character.toLowerCase(Character.toUpperCase(c));
        if (folded != c && folded >= 0x80) {
          folds.add(c);
          folds.add(folded);
        }
      }
      return folds.toIntArray();
    }
  }
}

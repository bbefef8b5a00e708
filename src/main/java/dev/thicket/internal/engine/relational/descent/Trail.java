package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Growth;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What the derivation that a search is following adds to the tree, in post-order. Unlike a tree, it
 * can be taken back to any earlier size, and can have <i>gaps</i>: matches whose insides are found
 * later, and appended.
 */
final class Trail {
  /**
   * An entry is four integers. That of a match has its role (a production and a field, as a tree
   * holds them), the offset of its first descendant's entry, its first token and its end.
   */
  private static final int ROLE = 0;

  private static final int FIRST = 1;
  private static final int START = 2;
  private static final int END = 3;
  private static final int WIDTH = 4;

  /** In place of a first descendant: the token at the start has the role. */
  private static final int TOKEN = -1;

  /** In place of a role it has the id of a call, which matches from the start to the end. */
  private static final int GAP = -2;

  /** A gap that was filled: its start and end are now those of the entries that replace it. */
  private static final int FILLED = -3;

  private static final ScratchInts SCRATCH = new ScratchInts(1 << 16);

  /** A first guess at the number of entries for a token. */
  private static final int ENTRIES_PER_TOKEN = 2;

  /** Finds the insides of a gap, and appends them to the trail. */
  interface GapFiller {
    void fill(int call, int start, int end);
  }

  private final Limits limits;
  private final int tokenCount;
  private int[] ints;
  private int size;
  private boolean mayHaveGaps;

  Trail(Limits limits, int tokenCount) {
    this.limits = limits;
    this.tokenCount = tokenCount;
    ints = SCRATCH.take(WIDTH * ENTRIES_PER_TOKEN * Math.min(tokenCount + 4, 1 << 13));
  }

  int size() {
    return size;
  }

  void takeBackTo(int earlierSize) {
    size = earlierSize;
  }

  /** Adds a match that began when the trail had a size. */
  void addMatch(int role, int sizeAtStart, int start, int end) {
    add(role, sizeAtStart, start, end);
  }

  void addRole(int role, int token) {
    add(role, TOKEN, token, token);
  }

  void addGap(int call, int start, int end) {
    mayHaveGaps = true;
    add(call, GAP, start, end);
  }

  private void add(int role, int first, int start, int end) {
    int entry = size;
    if (entry == ints.length) {
      grow(end);
    }
    int[] all = ints;
    all[entry + ROLE] = role;
    all[entry + FIRST] = first;
    all[entry + START] = start;
    all[entry + END] = end;
    size = entry + WIDTH;
  }

  private void grow(int token) {
    limits.checkMemory((long) Meter.GROWING_INT * size);
    long most = Math.min(limits.of(Quota.PARSE_MEMORY) / Integer.BYTES, Integer.MAX_VALUE / 2);
    long wanted = Math.max(2L * size, Math.min(Growth.capacity(size, token, tokenCount), most));
    int[] full = ints;
    ints = Arrays.copyOf(full, Math.toIntExact(wanted / WIDTH * WIDTH));
    SCRATCH.give(full);
  }

  /** Fills every gap, and those in what fills it. */
  void fillGaps(GapFiller filler) {
    for (int entry = 0; mayHaveGaps && entry < size; entry += WIDTH) {
      if (ints[entry + FIRST] == GAP) {
        int from = size;
        filler.fill(ints[entry + ROLE], ints[entry + START], ints[entry + END]);
        ints[entry + FIRST] = FILLED;
        ints[entry + START] = from;
        ints[entry + END] = size;
      }
    }
  }

  /**
   * Writes the entries up to an offset, whose gaps are filled. This uses them up: each has its end
   * replaced by the builder's mark before it, which the match that begins with it needs.
   */
  void write(int upTo, boolean[] makesNode, TreeBuilder out) {
    int[] all = ints;
    IntArrayList suspended = new IntArrayList();
    int entry = 0;
    int last = upTo;
    while (entry < last || !suspended.isEmpty()) {
      if (entry == last) {
        last = suspended.popInt();
        entry = suspended.popInt();
        continue;
      }
      int role = all[entry + ROLE];
      int first = all[entry + FIRST];
      int start = all[entry + START];
      int end = all[entry + END];
      all[entry + END] = out.mark();
      entry += WIDTH;
      if (first >= 0 && makesNode[FlatTree.kindOfRole(role)]) {
        out.add(role, all[first + END], start, end);
      } else if (first >= 0) {
        close(role, all[first + END], start, end, out);
      } else if (first == TOKEN) {
        out.setRole(start, FlatTree.kindOfRole(role), FlatTree.fieldOfRole(role));
      } else {
        suspended.add(entry);
        suspended.add(last);
        entry = start;
        last = end;
      }
    }
  }

  private static void close(int role, int mark, int start, int end, TreeBuilder out) {
    out.close(FlatTree.kindOfRole(role), mark, start, end);
    if (FlatTree.fieldOfRole(role) != Step.NO_FIELD) {
      out.setField(FlatTree.fieldOfRole(role), mark, start, end);
    }
  }

  /** Gives up the array. The trail must not be used again. */
  void release() {
    SCRATCH.give(ints);
  }
}

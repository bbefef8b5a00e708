package dev.thicket.internal.engine.relational.best;

import static dev.thicket.internal.engine.relational.best.FragmentPool.AFTER;
import static dev.thicket.internal.engine.relational.best.FragmentPool.BEFORE;
import static dev.thicket.internal.engine.relational.best.FragmentPool.CLOSING;
import static dev.thicket.internal.engine.relational.best.FragmentPool.END;
import static dev.thicket.internal.engine.relational.best.FragmentPool.FILLING;
import static dev.thicket.internal.engine.relational.best.FragmentPool.FULL;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;

/** Lists the transitions of one of the {@link Winners} in pre-order. It is for one thread. */
final class WinnerWriter {
  /** Stands among the transitions for the derivation of the hole, which is yet to come. */
  static final int HOLE = -1;

  private final Winners winners;
  private final FragmentPool pool;
  private final boolean isFull;
  private final Limits limits;

  /**
   * Each winner whose outer operand is being written; and for each close under way, the height of
   * the suffixes before it and the complement of its record.
   */
  private final IntArrayList pending = new IntArrayList();

  /** What comes after the hole, from the last transition to the first. */
  private final IntArrayList suffixes = new IntArrayList();

  private int[] records = IntArrays.EMPTY_ARRAY;
  private int[] written;
  private int size;

  /** A writer of the {@link Fragment#full} transitions, or else of the {@link Fragment#shown}. */
  WinnerWriter(Winners winners, FragmentPool pool, boolean isFull, Limits limits, int capacity) {
    this.winners = winners;
    this.isFull = isFull;
    this.limits = limits;
    this.pool = pool;
    written = new int[capacity];
  }

  /** The list is valid until the next call. */
  IntList write(int winner) {
    records = pool.records();
    size = 0;
    enter(winner);
    while (!pending.isEmpty()) {
      int next = pending.popInt();
      if (next >= 0) {
        begin(next);
      } else {
        add(records[~next + FILLING], records[~next + CLOSING]);
        addSuffixes(pending.popInt());
        add(records[~next + CLOSING], records[~next + AFTER]);
      }
    }
    reserve(1);
    written[size++] = HOLE;
    addSuffixes(0);
    return IntArrayList.wrap(written, size);
  }

  /** Queues a winner after its outer operands. */
  private void enter(int top) {
    for (int winner = top; winner != Winners.NONE; winner = winners.outer(winner)) {
      pending.add(winner);
    }
  }

  /** Writes what comes before a winner's inner operand, and queues the rest. */
  private void begin(int winner) {
    int record = isFull ? records[winners.fragment(winner) + FULL] : winners.fragment(winner);
    add(record + BEFORE, records[record + FILLING]);
    for (int at = records[record + END] - 1; at >= records[record + AFTER]; at--) {
      suffixes.add(records[at]);
    }
    if (records[record + FILLING] < records[record + CLOSING]) {
      pending.add(suffixes.size());
      pending.add(~record);
    }
    enter(winners.inner(winner));
  }

  private void addSuffixes(int height) {
    reserve(suffixes.size() - height);
    while (suffixes.size() > height) {
      written[size++] = suffixes.popInt();
    }
  }

  private void add(int from, int to) {
    reserve(to - from);
    for (int at = from; at < to; at++) {
      written[size++] = records[at];
    }
  }

  private void reserve(int more) {
    if (size + more > written.length) {
      Interrupts.check();
      limits.checkMemory((long) Meter.GROWING_INT * (size + more + suffixes.size()));
      written = IntArrays.grow(written, size + more);
    }
  }
}

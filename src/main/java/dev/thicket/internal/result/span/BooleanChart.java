package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.span.SpanGrammar.Word;
import java.util.Arrays;
import java.util.List;

/**
 * Which states derive which spans. A state has the set of its ends for each start, and the set of
 * its starts for the current end, as bits. So one intersection tries 64 places for a split.
 */
final class BooleanChart {
  private final SpanGrammar grammar;
  private final int[] types;
  private final int length;
  private final int width;

  /** By start, by block of 64 ends, and by column: the ends of the spans that are derived. */
  private final long[][][] ends;

  /** By block of 64 starts, and by column: the starts of those that end at the current end. */
  private final long[][] starts;

  /** By column, for the current span: not zero if it is derived. */
  private final long[] row;

  /** A table for so many of the types, which must be one at least. */
  BooleanChart(SpanGrammar grammar, int[] types, int length) {
    this.grammar = grammar;
    this.types = types;
    this.length = length;
    width = grammar.width();
    ends = new long[length][block(length) + 1][width];
    starts = new long[block(length) + 1][width];
    row = new long[width];
  }

  static long bytes(SpanGrammar grammar, int length) {
    return (long) Long.BYTES * (length + 1) * (block(length) + 1) * grammar.width();
  }

  /** The index of the {@code long} that has the bit of a position. */
  static int block(int position) {
    return position / Long.SIZE;
  }

  /** Fills the table, and says whether the start rule derives the input. */
  boolean fill() {
    Meter meter = new Meter(grammar.network.model().limits());
    meter.grant(length);
    for (int end = 1; end <= length; end++) {
      for (long[] block : starts) {
        Arrays.fill(block, 0);
      }
      for (int start = end - 1; start >= 0; start--) {
        Arrays.fill(row, 0);
        for (int block = block(start + 1); block <= block(end - 1); block++) {
          addSplits(ends[start][block], starts[block]);
        }
        addToken(start, end);
        addUnits();
        store(start, end);
      }
      SpanChart.spend(meter, (long) end * (width + grammar.splitSources.length), end - 1);
    }
    return row[grammar.columns[grammar.network.start()]] != 0;
  }

  /** Whether a state that has a column derives a span, which may be empty. */
  boolean derives(int state, int start, int end) {
    return start == end
        ? grammar.isNullable(state)
        : (ends[start][block(end)][grammar.columns[state]] & (1L << end)) != 0;
  }

  /** Whether a shift or a call among the {@link SpanGrammar#ways} at a token reads up to an end. */
  boolean reads(Transition way, int token, int end) {
    boolean isOneToken = way.isShift() || grammar.columns[way.symbol()] == SpanGrammar.NO_COLUMN;
    return isOneToken ? end == token + 1 : derives(way.symbol(), token, end);
  }

  /** Adds to some blocks of positions those at which a state ends, if it reads from a start. */
  void addEnds(int state, int start, long[] positions) {
    for (int block = block(start); block < positions.length; block++) {
      positions[block] |= ends[start][block][grammar.columns[state]];
    }
  }

  private void addSplits(long[] leftEnds, long[] rightStarts) {
    int[] sources = grammar.splitSources;
    int[] targets = grammar.splitTargets;
    for (int i = 0; i < grammar.callees.length; i++) {
      long places = leftEnds[grammar.callees[i]];
      int last = places == 0 ? 0 : grammar.firstSplit[i + 1];
      for (int split = grammar.firstSplit[i]; split < last; split++) {
        row[sources[split]] |= places & rightStarts[targets[split]];
      }
    }
  }

  private void addToken(int start, int end) {
    boolean isLast = start + 1 == end;
    for (Transition shift : grammar.shifts(types[start])) {
      long rest = starts[block(start + 1)][grammar.columns[shift.target()]] & (1L << (start + 1));
      if (isLast ? grammar.isNullable(shift.target()) : rest != 0) {
        row[grammar.columns[shift.source()]] = 1;
      }
    }
    for (Word word : isLast ? grammar.words(types[start]) : List.<Word>of()) {
      row[grammar.columns[word.call().source()]] = 1;
    }
  }

  /** The columns of a cycle derive each other, so one that is derived stands for all. */
  private void addUnits() {
    int[] children = grammar.unitChildren;
    int column = 0;
    while (column < width) {
      int end = Math.max(column + 1, grammar.cycleEnds[column]);
      long any = 0;
      for (int unit = grammar.firstUnit[column]; unit < grammar.firstUnit[end]; unit++) {
        any |= row[children[unit]];
      }
      for (int member = column; member < end; member++) {
        any |= row[member];
      }
      while (column < end) {
        row[column++] = any;
      }
    }
  }

  private void store(int start, int end) {
    long[] ownEnds = ends[start][block(end)];
    long[] ownStarts = starts[block(start)];
    for (int column = 0; column < width; column++) {
      long isDerived = (row[column] | -row[column]) >>> (Long.SIZE - 1);
      ownEnds[column] |= isDerived << end;
      ownStarts[column] |= isDerived << start;
    }
  }
}

package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;

/** Gathers all matches of a text into {@link Tokens}. */
final class TokenCollector {
  private final Lexicon lexicon;
  private final int textLength;
  private final IntArrayList skipped = new IntArrayList();
  private int[] types = {};
  private int[] starts = {};
  private int[] ends = {};
  private int count;

  /** Where the next batch begins. */
  private int offset;

  TokenCollector(Lexicon lexicon, int textLength) {
    this.lexicon = lexicon;
    this.textLength = textLength;
  }

  Tokens collect(Scanner scanner) {
    while (!scanner.finished) {
      int matches = scanner.advance();
      if (matches > 0) {
        add(scanner.yields, scanner.ends, matches);
      }
    }
    return new Tokens(types, starts, ends, count, skipped);
  }

  private void add(int[] yields, int[] matchEnds, int matches) {
    int batchEnd = matchEnds[matches - 1];
    reserve(matches, batchEnd);
    int start = offset;
    for (int i = 0; i < matches; i++) {
      int yielded = yields[i];
      int end = matchEnds[i];
      types[count] = yielded;
      starts[count] = start;
      ends[count] = end;
      count += Yield.ordinaryCount(yielded);
      if (Yield.isSpecial(yielded)) {
        addSpecial(yielded, start, end);
        reserve(matches - i, batchEnd);
      }
      start = end;
    }
    offset = start;
  }

  private void addSpecial(int yielded, int start, int end) {
    int type = Yield.type(yielded);
    if (Yield.isKeptAside(yielded)) {
      skipped.add(type);
      skipped.add(start);
      skipped.add(end);
      return;
    }
    IntList pieces = lexicon.types().get(type).pieces();
    reserve(pieces.size(), end);
    int at = start;
    for (int i = 0; i < pieces.size(); i++) {
      types[count] = pieces.getInt(i);
      starts[count] = at;
      at += Objects.requireNonNull(lexicon.types().get(types[count]).literal()).length();
      ends[count++] = at;
    }
  }

  /** Makes room for more tokens, and for as many in the rest of the text as it has had so far. */
  private void reserve(int more, int scanned) {
    int needed = count + more;
    if (needed > types.length) {
      long expected = (long) needed * textLength / Math.max(1, scanned);
      long wanted = Math.max(needed, Math.max(expected, types.length + (long) types.length / 2));
      int capacity = (int) Math.min(Math.min(wanted, 16L * needed), needed + (long) textLength);
      types = Arrays.copyOf(types, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
  }
}

package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;

/** Gathers all matches of a text into {@link Tokens}. */
final class TokenCollector implements MatchSink {
  /** A guess at the number of tokens, which the start of a text may mislead, has this bound. */
  private static final int MAX_GROWTH = 32;

  /** Room for the text's last match and the end of input, which are in no window. */
  private static final int SPARE = 2;

  private final Lexicon lexicon;
  private final int textLength;
  private final IntArrayList skipped = new IntArrayList();
  private int[] types = IntArrays.EMPTY_ARRAY;
  private int[] starts = IntArrays.EMPTY_ARRAY;
  private int[] ends = IntArrays.EMPTY_ARRAY;
  private int count;

  /** Where the next match begins. */
  private int offset;

  TokenCollector(Lexicon lexicon, int textLength) {
    this.lexicon = lexicon;
    this.textLength = textLength;
  }

  Tokens collect(Scanner scanner) {
    while (!scanner.finished) {
      scanner.advance(this);
    }
    return new Tokens(types, starts, ends, count, skipped);
  }

  @Override
  public void add(int yielded, int end) {
    if (Yield.isKeptAside(yielded)) {
      skipped.add(Yield.type(yielded));
      skipped.add(offset);
      skipped.add(end);
    } else if (Yield.isSpecial(yielded)) {
      IntList pieces = lexicon.types().get(Yield.type(yielded)).pieces();
      for (int i = 0; i < pieces.size(); i++) {
        String literal = lexicon.types().get(pieces.getInt(i)).literal();
        addToken(pieces.getInt(i), offset + Objects.requireNonNull(literal).length());
      }
    } else if (yielded != Yield.NOTHING) {
      addToken(yielded, end);
    }
    offset = end;
  }

  private void addToken(int type, int end) {
    reserve(1, end);
    types[count] = type;
    starts[count] = offset;
    ends[count++] = end;
    offset = end;
  }

  @Override
  public int addPlain(Window window, int from) {
    reserve(window.count - from, window.end());
    int size = count;
    int start = offset;
    int i = from;
    for (int limit = window.count; i < limit; i++) {
      int yielded = window.yieldOf(i);
      if (Yield.isSpecial(yielded)) {
        break;
      }
      int end = window.offsetOf(i);
      types[size] = yielded;
      starts[size] = start;
      ends[size] = end;
      size += Yield.ordinaryCount(yielded);
      start = end;
    }
    count = size;
    offset = start;
    return i;
  }

  /**
   * Makes room for more tokens, and for the rest of the text if it is as dense as the part read.
   */
  private void reserve(int more, int read) {
    int needed = count + more;
    if (needed > types.length) {
      long expected =
          Math.min((long) needed * textLength / Math.max(1, read), (long) needed * MAX_GROWTH);
      long wanted = Math.max(expected, needed + needed / 4L);
      int capacity = (int) Math.min(wanted, (long) needed + textLength - read) + SPARE;
      types = Arrays.copyOf(types, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
  }
}

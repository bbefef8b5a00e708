package dev.thicket.internal.lexer;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The growing arrays of {@link Tokens}. */
final class TokenBuffer {
  /** A guess at the number of tokens, which the start of a text may mislead, has this bound. */
  private static final int MAX_GROWTH = 32;

  /** Room for the text's last match and the end of input, which are in no window. */
  private static final int SPARE = 2;

  int[] types = IntArrays.EMPTY_ARRAY;
  int[] starts = IntArrays.EMPTY_ARRAY;
  int[] ends = IntArrays.EMPTY_ARRAY;
  int count;

  private final int textLength;

  /** A buffer for all tokens of a text of this length; of 0, if it is emptied along the way. */
  TokenBuffer(int textLength) {
    this.textLength = textLength;
  }

  void add(int type, int start, int end) {
    reserve(1, end);
    types[count] = type;
    starts[count] = start;
    ends[count++] = end;
  }

  /**
   * Makes room for more tokens, and for the rest of the text if it is as dense as the part read.
   */
  void reserve(int more, int read) {
    if (count + more > types.length) {
      grow(count + more, read);
    }
  }

  private void grow(int needed, int read) {
    long expected =
        Math.min((long) needed * textLength / Math.max(1, read), (long) needed * MAX_GROWTH);
    long wanted = Math.max(expected, needed + needed / 4L);
    long unread = textLength == 0 ? needed : textLength - read;
    int capacity = (int) Math.min(wanted, needed + unread) + SPARE;
    types = Arrays.copyOf(types, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
  }
}

package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Growth;
import dev.thicket.internal.base.util.Pool;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The growing arrays of {@link Tokens}.
 *
 * <p>The first tokens of a text go to scratch arrays. Most texts end there, and are copied out at
 * their exact length. In the others, that many tokens tell well how many will follow.
 */
public final class TokenBuffer {
  /** Room for the text's last match and the end of input, which are in no window. */
  private static final int SPARE = 2;

  private static final int SCRATCH_TOKENS = 1 << 14;

  /** A shorter text is one window, whose tokens are counted before they are stored. */
  private static final int SHORTEST_TEXT_IN_SCRATCH = MatchWindow.SHORTEST_TEXT_IN_LANES;

  private static final Pool<int[][]> SCRATCH =
      new Pool<>() {
        @Override
        protected int[][] make() {
          return new int[3][SCRATCH_TOKENS];
        }
      };

  public int[] types = IntArrays.EMPTY_ARRAY;
  public int[] starts = IntArrays.EMPTY_ARRAY;
  public int[] ends = IntArrays.EMPTY_ARRAY;
  public int count;

  private final int textLength;

  /** The three arrays, while they are borrowed. */
  private int @Nullable [][] scratch;

  /** A buffer for all tokens of a text of this length; of 0, if it is emptied along the way. */
  public TokenBuffer(int textLength) {
    this.textLength = textLength;
    if (textLength >= SHORTEST_TEXT_IN_SCRATCH) {
      scratch = SCRATCH.take();
      types = scratch[0];
      starts = scratch[1];
      ends = scratch[2];
    }
  }

  public void add(int type, int start, int end) {
    reserve(1, end);
    types[count] = type;
    starts[count] = start;
    ends[count++] = end;
  }

  /**
   * Makes room for more tokens, and for the rest of the text if it is as dense as the part read.
   */
  public void reserve(int more, int read) {
    if (count + more > types.length) {
      grow(count + more, read);
    }
  }

  /** The tokens. No more may be added. */
  public Tokens finish(IntList skipped, Map<Integer, String> faults) {
    if (scratch != null) {
      resize(count);
    }
    return new Tokens(types, starts, ends, count, skipped, faults);
  }

  private void grow(int needed, int read) {
    long wanted = Growth.capacity(needed, read, textLength);
    long unread = textLength == 0 ? needed : textLength - read;
    resize((int) Math.min(wanted, needed + unread) + SPARE);
  }

  private void resize(int capacity) {
    types = Arrays.copyOf(types, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    if (scratch != null) {
      SCRATCH.give(scratch);
      scratch = null;
    }
  }
}

package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Pool;
import dev.thicket.internal.lexer.automata.DfaColumns;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * Runs a {@link RestartingDfa} over four stretches of text at once: the lexer's inner loop.
 *
 * <p>One run waits a whole table look-up for each character, since each step needs the last. Four
 * keep the processor busy. The loop has no branch, and only stores each state; the restarts are
 * picked out afterwards, eight at a time.
 */
public final class Lanes {
  public static final int COUNT = 4;

  /** The most characters in a lane. */
  public static final int LONGEST = 512;

  /**
   * Lane {@code n} begins at the index {@code n * STRIDE}, which is the start of a word of bits.
   */
  static final int STRIDE = LONGEST + Long.SIZE;

  private static final int SIZE = COUNT * STRIDE;

  static final Pool<Lanes> POOL =
      new Pool<>() {
        @Override
        protected Lanes make() {
          return new Lanes();
        }
      };

  /** The lowest bit of each of eight bytes. In a state, that bit marks a restart. */
  private static final long LOW_BITS = 0x0101010101010101L;

  /** Multiplying {@link #LOW_BITS} by this lines them up in the highest byte. */
  private static final long GATHER = 0x0102040810204080L;

  /** After a character beyond ASCII, so many loads are expected to have more. */
  private static final int WARY_LOADS = 8;

  /** The column of each character. */
  final char[] columns = new char[SIZE];

  /** The state before each character, and after the last character of each lane. */
  final int[] statesBefore = new int[SIZE];

  /** A bit for each character at which the state restarts. */
  final long[] restarts = new long[SIZE / Long.SIZE];

  final LoopSkipper skipper = new LoopSkipper(SIZE);

  /** The low byte of the state after each character. */
  private final byte[] lowBytes = new byte[SIZE];

  private final LongBuffer lowBytesByEight =
      ByteBuffer.wrap(lowBytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  private final long[] eights = new long[LONGEST / Long.BYTES];

  /** How many more loads are translated to columns before they are run. */
  private int waryLoads;

  /**
   * Fills the lanes with consecutive stretches of a text, each of a length, and runs the first from
   * a state and the others from the start state.
   *
   * <p>An ASCII character is its own column. So the text is run as it is, and again if it proves to
   * have other characters.
   */
  void run(RestartingDfa dfa, int state, String text, int offset, int length) {
    for (int lane = 0; lane < COUNT; lane++) {
      int from = offset + lane * length;
      text.getChars(from, from + length, columns, lane * STRIDE);
    }
    if (waryLoads > 0 || step(dfa, state, length) >= DfaColumns.ASCII) {
      waryLoads = translate(dfa.columns, length) ? WARY_LOADS : waryLoads - 1;
      step(dfa, state, length);
    }
    for (int lane = 0; lane < COUNT; lane++) {
      findRestarts(lane, length);
    }
  }

  private boolean translate(DfaColumns translation, int length) {
    boolean hasOthers = false;
    for (int lane = 0; lane < COUNT; lane++) {
      hasOthers |= translation.translate(columns, lane * STRIDE, lane * STRIDE + length);
    }
    return hasOthers;
  }

  /** Returns the bits that are set in any of the columns. */
  private int step(RestartingDfa dfa, int state, int length) {
    int[] out = statesBefore;
    int[] table = dfa.table;
    char[] in = columns;
    byte[] low = lowBytes;
    int a = state;
    int b = dfa.start;
    int c = b;
    int d = b;
    int bits = 0;
    for (int i = 0; i < length; i++) {
      out[i] = a;
      out[i + STRIDE] = b;
      out[i + 2 * STRIDE] = c;
      out[i + 3 * STRIDE] = d;
      int column = in[i];
      bits |= column;
      a = RestartingDfa.step(table, a, column);
      column = in[i + STRIDE];
      bits |= column;
      b = RestartingDfa.step(table, b, column);
      column = in[i + 2 * STRIDE];
      bits |= column;
      c = RestartingDfa.step(table, c, column);
      column = in[i + 3 * STRIDE];
      bits |= column;
      d = RestartingDfa.step(table, d, column);
      low[i] = (byte) a;
      low[i + STRIDE] = (byte) b;
      low[i + 2 * STRIDE] = (byte) c;
      low[i + 3 * STRIDE] = (byte) d;
    }
    out[length] = a;
    out[length + STRIDE] = b;
    out[length + 2 * STRIDE] = c;
    out[length + 3 * STRIDE] = d;
    return bits;
  }

  private void findRestarts(int lane, int length) {
    lowBytesByEight.get(lane * (STRIDE / Long.BYTES), eights);
    int word = lane * (STRIDE / Long.SIZE);
    for (int at = 0; at < length; at += Long.SIZE) {
      long bits = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        long eight = eights[at / Long.BYTES + i] & LOW_BITS;
        bits |= (eight * GATHER) >>> (Long.SIZE - Byte.SIZE) << (Byte.SIZE * i);
      }
      restarts[word++] = bits;
    }
    restarts[word - 1] &= -1L >>> -length; // Keeps the low (length mod 64) bits, or all 64.
  }
}

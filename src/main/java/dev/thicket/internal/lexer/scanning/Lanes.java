package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Pool;
import dev.thicket.internal.lexer.automata.DfaColumns;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.LongBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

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

  /** The column of each character. */
  final char[] columns = new char[SIZE];

  /** The state before each character, and after the last character of each lane. */
  final int[] statesBefore = new int[SIZE];

  /** A bit for each character at which the state restarts. */
  final long[] restarts = new long[SIZE / Long.SIZE];

  final LoopSkipper skipper = new LoopSkipper(SIZE);

  /** The low byte of the state after each character. */
  private final byte[] lowBytes = new byte[SIZE];

  /** Finds the first character that is not ASCII far faster than a loop can. */
  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();

  private final CharBuffer unchecked = CharBuffer.wrap(columns);
  private final ByteBuffer bytes = ByteBuffer.wrap(lowBytes).order(ByteOrder.LITTLE_ENDIAN);
  private final LongBuffer lowBytesByEight = bytes.asLongBuffer();
  private final long[] eights = new long[LONGEST / Long.BYTES];

  /** Fills the lanes with consecutive stretches of a text, each of a length. */
  void load(String text, int offset, int length, DfaColumns translation) {
    for (int lane = 0; lane < COUNT; lane++) {
      int from = offset + lane * length;
      int end = lane * STRIDE + length;
      text.getChars(from, from + length, columns, lane * STRIDE);
      ascii.encode(unchecked.limit(end).position(lane * STRIDE), bytes.clear(), false);
      translation.translate(columns, unchecked.position(), end);
    }
  }

  /** Runs the first lane from a state, and the others from the start state. */
  void run(RestartingDfa dfa, int state, int length) {
    step(dfa, state, length);
    for (int lane = 0; lane < COUNT; lane++) {
      findRestarts(lane, length);
    }
  }

  private void step(RestartingDfa dfa, int state, int length) {
    int[] out = statesBefore;
    int[] table = dfa.table;
    char[] in = columns;
    byte[] low = lowBytes;
    int a = state;
    int b = dfa.start;
    int c = b;
    int d = b;
    for (int i = 0; i < length; i++) {
      out[i] = a;
      out[i + STRIDE] = b;
      out[i + 2 * STRIDE] = c;
      out[i + 3 * STRIDE] = d;
      a = RestartingDfa.step(table, a, in[i]);
      b = RestartingDfa.step(table, b, in[i + STRIDE]);
      c = RestartingDfa.step(table, c, in[i + 2 * STRIDE]);
      d = RestartingDfa.step(table, d, in[i + 3 * STRIDE]);
      low[i] = (byte) a;
      low[i + STRIDE] = (byte) b;
      low[i + 2 * STRIDE] = (byte) c;
      low[i + 3 * STRIDE] = (byte) d;
    }
    out[length] = a;
    out[length + STRIDE] = b;
    out[length + 2 * STRIDE] = c;
    out[length + 3 * STRIDE] = d;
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

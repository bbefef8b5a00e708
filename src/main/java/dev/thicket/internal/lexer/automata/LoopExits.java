package dev.thicket.internal.lexer.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Three ranges that hold every character on which a looping state is left, such as the quote, the
 * backslash and the control characters for the inside of a string. They may hold others too.
 */
public final class LoopExits {
  private static final int RANGES = 3;

  /** With more characters than this in its ranges, a loop is seldom long. */
  private static final int MOST_CHARACTERS = 64;

  private static final int SIGN = 0x8000;

  /** The first character of each range, and the one after its last. */
  private final int[] bounds;

  private LoopExits(int[] bounds) {
    this.bounds = bounds;
  }

  /** For a set of ASCII characters; null if no three small ranges cover it. */
  static @Nullable LoopExits of(BitSet exits) {
    IntArrayList bounds = new IntArrayList();
    for (int first = exits.nextSetBit(0); first >= 0; first = exits.nextSetBit(bounds.topInt())) {
      bounds.add(first);
      bounds.add(exits.nextClearBit(first));
    }
    int covered = exits.cardinality();
    while (bounds.size() > 2 * RANGES) {
      int narrowest = 1;
      for (int gap = 3; gap + 1 < bounds.size(); gap += 2) {
        narrowest = width(bounds, gap) < width(bounds, narrowest) ? gap : narrowest;
      }
      covered += width(bounds, narrowest);
      bounds.removeElements(narrowest, narrowest + 2);
    }
    bounds.size(2 * RANGES); // Ranges that are not needed are empty.
    return covered > MOST_CHARACTERS ? null : new LoopExits(bounds.toIntArray());
  }

  private static int width(IntArrayList bounds, int index) {
    return bounds.getInt(index + 1) - bounds.getInt(index);
  }

  /**
   * Makes a mark other than 0 for each character that may be an exit. The differences from the two
   * bounds of a range have different signs just inside it, and 32,768 above it. With only such
   * arithmetic, the JIT does many characters in one instruction.
   */
  public void mark(char[] chars, char[] marks, int from, int to) {
    int a = bounds[0];
    int b = bounds[1];
    int c = bounds[2];
    int d = bounds[3];
    int e = bounds[4];
    int f = bounds[5];
    for (int i = from; i < to; i++) {
      int x = chars[i];
      marks[i] = (char) (((x - a) ^ (x - b) ^ (x - c) ^ (x - d) ^ (x - e) ^ (x - f)) & SIGN);
    }
  }
}

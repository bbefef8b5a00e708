package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** An immutable set of code points. */
public final class CodePointSet {
  /** The number of code points. */
  public static final int LIMIT = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet NONE = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** As {@link Pattern.Chars#ranges}: membership flips at each bound. */
  private final int[] bounds;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** The code points that a pattern of one code point matches. */
  public static CodePointSet of(Pattern.Chars chars) {
    return new CodePointSet(chars.ranges().toIntArray());
  }

  /** From {@code first} to {@code last}, with both; {@code first} must not be the greater. */
  public static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  /** The union of pairs of a first and a last code point, in any order. */
  public static CodePointSet ranges(int... firstsAndLasts) {
    // Each range is packed with its start in the high half, so that it sorts by its start.
    long[] sorted = new long[firstsAndLasts.length / 2];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = ((long) firstsAndLasts[2 * i] << 32) | (firstsAndLasts[2 * i + 1] + 1);
    }
    Arrays.sort(sorted);
    int[] merged = new int[firstsAndLasts.length];
    int size = 0;
    for (long range : sorted) {
      int start = (int) (range >> 32);
      if (size > 0 && start <= merged[size - 1]) {
        merged[size - 1] = Math.max(merged[size - 1], (int) range);
      } else {
        merged[size++] = start;
        merged[size++] = (int) range;
      }
    }
    return new CodePointSet(Arrays.copyOf(merged, size));
  }

  /** The set of a table such as {@code "23 30-39"}. */
  static CodePointSet hex(String table) {
    IntArrayList ends = new IntArrayList();
    for (String range : table.split("\\s", -1)) {
      int dash = range.indexOf('-');
      ends.add(Integer.parseInt(range, 0, dash < 0 ? range.length() : dash, 16));
      ends.add(Integer.parseInt(range, dash + 1, range.length(), 16));
    }
    return ranges(ends.toIntArray());
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public boolean contains(int codePoint) {
    return boundsUpTo(codePoint) % 2 == 1;
  }

  public CodePointSet union(CodePointSet other) {
    return coveredBy(1, other);
  }

  public CodePointSet intersection(CodePointSet other) {
    return coveredBy(2, other);
  }

  public CodePointSet minus(CodePointSet other) {
    return intersection(other.complement());
  }

  public CodePointSet complement() {
    int[] padded = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, padded, 1, bounds.length);
    padded[padded.length - 1] = LIMIT;
    int from = contains(0) ? 2 : 0;
    int to = contains(Character.MAX_CODE_POINT) ? bounds.length : padded.length;
    return new CodePointSet(Arrays.copyOfRange(padded, from, to));
  }

  /** This set with the other cases of its letters. */
  public CodePointSet ignoringCase() {
    return CaseFolding.close(this);
  }

  /** The pattern that matches any one code point of this set. */
  public Pattern.Chars toPattern() {
    return new Pattern.Chars(IntList.of(bounds));
  }

  /** The first member from {@code codePoint} on, or {@link #LIMIT}. */
  int next(int codePoint) {
    int passed = boundsUpTo(codePoint);
    return passed % 2 == 1 ? codePoint : Math.min(bound(passed), LIMIT);
  }

  private int boundsUpTo(int codePoint) {
    int index = Arrays.binarySearch(bounds, codePoint);
    return index >= 0 ? index + 1 : -index - 1;
  }

  /** The code points that at least {@code needed} of the two sets hold. */
  private CodePointSet coveredBy(int needed, CodePointSet other) {
    IntArrayList result = new IntArrayList();
    int i = 0;
    int j = 0;
    while (i < bounds.length || j < other.bounds.length) {
      int at = Math.min(bound(i), other.bound(j));
      i += bound(i) == at ? 1 : 0;
      j += other.bound(j) == at ? 1 : 0;
      boolean inside = i % 2 + j % 2 >= needed;
      if (inside != (result.size() % 2 == 1)) {
        result.add(at);
      }
    }
    return new CodePointSet(result.toIntArray());
  }

  private int bound(int index) {
    return index < bounds.length ? bounds[index] : Integer.MAX_VALUE;
  }
}

package dev.thicket.internal.reader.regex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Unicode's general categories as the running JVM knows them, from one scan of the code points. */
final class GeneralCategories {
  /** The short names, indexed by {@link Character#getType}, which never returns 17. */
  private static final List<String> SHORT_NAMES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  private static final int PLANE = 0x10000;

  private static final int ROW = 16;

  /** Plane 14 sets aside this many code points for tags and variation selectors. */
  private static final int IGNORABLES = 0x1000;

  /** Each plane ends in two code points that are never assigned. */
  private static final int NONCHARACTERS = 2;

  /** Start and category of each maximal run of one category, then the end of the last run. */
  private static final int[] RUNS = scan();

  private GeneralCategories() {}

  /** The union of the categories whose short names begin with one of the prefixes. */
  static CodePointSet of(String... prefixes) {
    int wanted = 0;
    for (int type = 0; type < SHORT_NAMES.size(); type++) {
      for (String prefix : prefixes) {
        wanted |= SHORT_NAMES.get(type).startsWith(prefix) ? 1 << type : 0;
      }
    }
    IntArrayList ranges = new IntArrayList();
    for (int i = 0; i + 1 < RUNS.length; i += 2) {
      if ((wanted & (1 << RUNS[i + 1])) != 0) {
        ranges.add(RUNS[i]);
        ranges.add(RUNS[i + 2] - 1);
      }
    }
    return CodePointSet.ranges(ranges.toIntArray());
  }

  /** The code points that pass a test, of those that are assigned and not for private use. */
  static CodePointSet assigned(IntPredicate test) {
    IntArrayList ranges = new IntArrayList();
    for (int i = 0; i + 1 < RUNS.length; i += 2) {
      if (RUNS[i + 1] != Character.UNASSIGNED && RUNS[i + 1] != Character.PRIVATE_USE) {
        addPassing(RUNS[i], RUNS[i + 2], test, ranges);
      }
    }
    return CodePointSet.ranges(ranges.toIntArray());
  }

  /** Adds the first and last of each run from {@code start} up to {@code end} that passes. */
  private static void addPassing(int start, int end, IntPredicate test, IntArrayList ranges) {
    for (int c = start; c < end; c++) {
      if (!test.test(c)) {
        continue;
      }
      if (!ranges.isEmpty() && ranges.topInt() == c - 1) {
        ranges.popInt();
      } else {
        ranges.add(c);
      }
      ranges.add(c);
    }
  }

  private static int[] scan() {
    IntArrayList runs = new IntArrayList();
    int previous = -1;
    int c = 0;
    while (c < CodePointSet.LIMIT) {
      int type = Character.getType(c);
      if (type != previous) {
        runs.add(c);
        runs.add(type);
        previous = type;
      }
      c += c < 2 * PLANE ? 1 : knownRunLength(c, type);
    }
    runs.add(CodePointSet.LIMIT);
    return runs.toIntArray();
  }

  /**
   * How many code points are known to have the category of one beyond plane 1, counting from it.
   * Planes 2 and 3 have blocks of ideographs, each of which begins a row and has no gap. The rest
   * is unassigned or for private use, but for the start of plane 14.
   */
  private static int knownRunLength(int c, int type) {
    if (c < 4 * PLANE) {
      return c % ROW == 0 && Character.getType(c + ROW - 1) == type ? ROW : 1;
    }
    boolean isMixed = c >= 14 * PLANE && c < 14 * PLANE + IGNORABLES;
    return isMixed ? 1 : Math.max(1, PLANE - NONCHARACTERS - c % PLANE);
  }
}

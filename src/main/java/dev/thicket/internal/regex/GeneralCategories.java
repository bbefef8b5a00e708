package dev.thicket.internal.regex;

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
      c += c % PLANE == 0 && isUniform(c / PLANE) ? PLANE - NONCHARACTERS : 1;
    }
    runs.add(CodePointSet.LIMIT);
    return runs.toIntArray();
  }

  /** Planes 4 to 13 are wholly unassigned, and 15 and 16 wholly for private use. */
  private static boolean isUniform(int plane) {
    return plane >= 4 && plane != 14;
  }
}

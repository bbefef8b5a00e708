package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.RefinablePartition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;

/** The coarsest partition of the code points into classes that no pattern tells apart. */
public final class Alphabet {
  private static final int LIMIT = Character.MAX_CODE_POINT + 1;

  /** Where each interval starts, ascending from 0, and then {@link #LIMIT}. */
  private final int[] bounds;

  /** By interval: its class. */
  private final int[] classes;

  /** The number of classes. */
  public final int size;

  /** By {@code char}: its class, but {@link #size} for a surrogate. */
  public final char[] columns = new char[Character.MAX_VALUE + 1];

  /** The sets are as {@link dev.thicket.internal.grammar.model.Pattern.Chars#ranges}. */
  public Alphabet(List<IntList> sets) {
    bounds = boundsOf(sets);
    RefinablePartition partition = new RefinablePartition(bounds.length - 1);
    for (IntList set : sets) {
      for (int interval : intervalsOf(set)) {
        partition.mark(interval);
      }
      partition.split();
    }
    classes = partition.blockOf;
    size = partition.blocks();
    for (int i = 0; bounds[i] < columns.length; i++) {
      Arrays.fill(columns, bounds[i], Math.min(bounds[i + 1], columns.length), (char) classes[i]);
    }
    Arrays.fill(columns, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (char) size);
  }

  public int classOf(int codePoint) {
    return codePoint < Character.MIN_SURROGATE ? columns[codePoint] : classes[interval(codePoint)];
  }

  private int interval(int codePoint) {
    int index = Arrays.binarySearch(bounds, codePoint);
    return index >= 0 ? index : -index - 2;
  }

  /** The classes that have a member in a set. */
  int[] classesOf(IntList set) {
    boolean[] seen = new boolean[size];
    IntArrayList found = new IntArrayList();
    for (int interval : intervalsOf(set)) {
      if (!seen[classes[interval]]) {
        seen[classes[interval]] = true;
        found.add(classes[interval]);
      }
    }
    return found.toIntArray();
  }

  /** The classes that have a surrogate or a supplementary code point. */
  int[] classesWrittenWithSurrogates() {
    return classesOf(
        IntList.of(
            Character.MIN_SURROGATE,
            Character.MAX_SURROGATE + 1,
            Character.MIN_SUPPLEMENTARY_CODE_POINT,
            LIMIT));
  }

  /** A member of a class, printable if it can be. */
  public int example(int characterClass) {
    for (int c = '!'; c <= '~'; c++) {
      if (classOf(c) == characterClass) {
        return c;
      }
    }
    int interval = 0;
    while (classes[interval] != characterClass) {
      interval++;
    }
    return classOf(' ') == characterClass ? ' ' : bounds[interval];
  }

  private int[] intervalsOf(IntList set) {
    IntArrayList intervals = new IntArrayList();
    for (int i = 0; i < set.size(); i += 2) {
      int end = set.getInt(i + 1);
      for (int at = interval(set.getInt(i)); bounds[at] < end; at++) {
        intervals.add(at);
      }
    }
    return intervals.toIntArray();
  }

  private static int[] boundsOf(List<IntList> sets) {
    IntArrayList all = new IntArrayList(new int[] {0, LIMIT});
    for (IntList set : sets) {
      all.addAll(set);
    }
    int[] sorted = all.toIntArray();
    Arrays.sort(sorted);
    int distinct = 1;
    for (int bound : sorted) {
      if (bound != sorted[distinct - 1]) {
        sorted[distinct++] = bound;
      }
    }
    return Arrays.copyOf(sorted, distinct);
  }
}

package dev.thicket.internal.engine.relational.descent;

import java.util.Arrays;

/**
 * The candidates for an {@link EndSet}: indices among which are all ends of a nonterminal's matches
 * from some token, as far as a limit.
 */
final class Matches {
  /** Every index is a candidate. */
  static final int[] ALL = {};

  /** In ascending order, or {@link #ALL}. */
  private final int[] ends;

  /** Ends beyond this are not known. */
  final int limit;

  final FailedRun failures = new FailedRun();

  Matches(int[] ends, int limit) {
    this.ends = ends;
    this.limit = limit;
  }

  /** The candidate at a position. */
  int get(int position) {
    return ends == ALL ? position : ends[position];
  }

  /** The number of candidates up to and including an index. */
  int countUpTo(int index) {
    if (ends == ALL) {
      return index + 1;
    }
    int found = Arrays.binarySearch(ends, index);
    return found >= 0 ? found + 1 : ~found;
  }

  boolean isEverywhere() {
    return ends == ALL;
  }

  boolean contains(int index) {
    return ends == ALL || Arrays.binarySearch(ends, index) >= 0;
  }
}

package dev.thicket.internal.engine.relational.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where a call may end, if what follows it is to match. These sets end left recursion.
 *
 * <p>Take {@code e : e '+' e | 'a'} on {@code a+a+a}, which must end at 5. The first alternative
 * calls {@code e} with the set {@code {1, 3}}, since from there {@code '+' e} gets to 5. The next
 * call has {@code {1}}, and a third would have none, so it is not made.
 *
 * <p>Each level needs little but the greatest member of the level above, so members are found from
 * the right, and only on demand. A set may have too many members, which costs time alone.
 */
abstract class EndSet {
  /** No member. */
  static final int NONE = -1;

  static final int MEMBER = -1;
  static final int FAILS_HERE = Integer.MAX_VALUE;

  /** The sets of the calls that have been made within this one. */
  final List<DerivedEnds> derived = new ArrayList<>(0);

  /** The greatest member if it is at least {@code floor}, and otherwise {@link #NONE}. */
  abstract int max(int floor);

  /**
   * Tells of an index that it is a {@link #MEMBER}, or that it {@link #FAILS_HERE}. Any other
   * result says that it fails in each set that has the same states as this one and as so many of
   * its callers.
   *
   * @param depth how many sets are waiting for the answer
   */
  abstract int verdict(int end, int depth);

  /** A quick test that every member passes. */
  abstract boolean mayContain(int end);

  /** Given members, in ascending order, and at least one. */
  static final class Listed extends EndSet {
    final int[] members;

    Listed(int... members) {
      this.members = members;
    }

    @Override
    int max(int floor) {
      int last = members[members.length - 1];
      return last >= floor ? last : NONE;
    }

    @Override
    int verdict(int end, int depth) {
      return mayContain(end) ? MEMBER : FAILS_HERE;
    }

    @Override
    boolean mayContain(int end) {
      return Arrays.binarySearch(members, end) >= 0;
    }
  }
}

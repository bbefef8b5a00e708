package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.Pattern;
import java.util.BitSet;

/** Numbers the groups of one regular expression from 1, and checks its back-references. */
final class CaptureGroups {
  private final BitSet referenced = new BitSet();
  private final BitSet closed = new BitSet();

  /** The groups in look-aheads that have ended. */
  private final BitSet hidden = new BitSet();

  private int count;

  /** For reading the expression a second time, when it is known which groups must capture. */
  CaptureGroups again() {
    CaptureGroups again = new CaptureGroups();
    again.referenced.or(referenced);
    return again;
  }

  boolean hasReferences() {
    return !referenced.isEmpty();
  }

  int count() {
    return count;
  }

  int open() {
    return ++count;
  }

  Pattern close(int group, Pattern body) {
    closed.set(group);
    return referenced.get(group) ? new Pattern.Capture(group, body) : body;
  }

  /** Ends a look-ahead that began after so many groups. */
  void hideAfter(int groupsBefore) {
    hidden.set(groupsBefore + 1, count + 1);
  }

  /** Reads the number after the backslash at {@code start}: as many digits as name a group. */
  int reference(RegexCursor in, int start) {
    int group = in.next() - '0';
    while (in.peek() >= '0' && in.peek() <= '9' && 10L * group + in.peek() - '0' <= count) {
      group = 10 * group + in.next() - '0';
    }
    if (!closed.get(group)) {
      throw in.error(
          start, "no group " + group + " ends before this back-reference in its pattern");
    }
    if (hidden.get(group)) {
      throw in.error(start, "group " + group + " is in a look-ahead, so it is known only there");
    }
    referenced.set(group);
    return group;
  }
}

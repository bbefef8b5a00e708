package dev.thicket.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** A regular expression over code points. */
public sealed interface Pattern {
  /** The {@link Repeat#max} of a repetition with no upper bound. */
  int UNBOUNDED = -1;

  /**
   * Any one code point of a set.
   *
   * @param ranges ascending pairs of a first code point and the one after the last; no two touch
   */
  record Chars(IntList ranges) implements Pattern {}

  /** The parts one after another; the empty text if there are none. */
  record Sequence(List<Pattern> parts) implements Pattern {}

  /** Any one of the branches. */
  record Choice(List<Pattern> branches) implements Pattern {}

  /** From {@code min} to {@code max} copies of the body; as few as possible unless greedy. */
  record Repeat(Pattern body, int min, int max, boolean greedy) implements Pattern {}
}

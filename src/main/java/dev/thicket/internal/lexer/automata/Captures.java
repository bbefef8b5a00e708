package dev.thicket.internal.lexer.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * What one way of matching has captured. Offsets count from the start of the match, so a state with
 * captures serves every match whose groups lie in the same places, whatever their text.
 *
 * @param bounds by group: its start and its end, or {@link #UNSET}
 * @param unread the {@code char}s that are left of a back-reference that is known to match
 */
public record Captures(IntList bounds, int unread) {
  static final int UNSET = -1;

  /** Some captures, or none, with a group begun at an offset. */
  static Captures open(@Nullable Captures before, int group, int offset) {
    IntList bounds = before == null ? new IntArrayList() : new IntArrayList(before.bounds);
    while (bounds.size() < 2 * group + 2) {
      bounds.add(UNSET);
    }
    bounds.set(2 * group, offset);
    bounds.set(2 * group + 1, UNSET);
    return new Captures(bounds, 0);
  }

  Captures close(int group, int offset) {
    IntList closed = new IntArrayList(bounds);
    closed.set(2 * group + 1, offset);
    return new Captures(closed, 0);
  }

  Captures withUnread(int length) {
    return new Captures(bounds, length);
  }

  int start(int group) {
    return bounds.getInt(2 * group);
  }

  int end(int group) {
    return 2 * group < bounds.size() ? bounds.getInt(2 * group + 1) : UNSET;
  }
}

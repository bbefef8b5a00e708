package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.automata.LoopExits;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes over the characters on which a state loops, many at a time where the loop is long. */
final class LoopSkipper {
  /** A run is first followed for so many characters, since most end there. */
  private static final int SHORT_RUN = 12;

  private final char[] marks;
  private final char[] noMarks;

  /** What the marks are for, and the index up to which they have been made. */
  private @Nullable LoopExits marked;

  private int markedTo;

  /** A skipper for buffers of up to a length. */
  LoopSkipper(int length) {
    marks = new char[length];
    noMarks = new char[length];
  }

  /** Hears that the buffer has other characters now. */
  void reset() {
    marked = null;
  }

  /**
   * An index in a range of characters before which a state is not left. Until a {@link #reset},
   * each range must begin after the last, and end where that does.
   *
   * @param state one that has just followed itself without a restart
   */
  @SuppressWarnings("ReferenceEquality") // Each state has one.
  int skip(RestartingDfa dfa, int state, char[] chars, int from, int to) {
    LoopExits exits = dfa.exitsOf(state);
    int at = from;
    if (exits != marked || exits == null || at >= markedTo) {
      int end = exits == null ? to : Math.min(to, from + SHORT_RUN);
      while (at < end && RestartingDfa.step(dfa.table, state, dfa.columns.of(chars[at])) == state) {
        at++;
      }
      if (at < end || at == to || exits == null) {
        return at;
      }
      // Marks that no other state has asked for in between are likely to serve to the end.
      markedTo = marked == null ? to : Math.min(to, at + Lanes.LONGEST);
      marked = exits;
      exits.mark(chars, marks, at, markedTo);
    }
    int found = Arrays.mismatch(marks, at, markedTo, noMarks, 0, markedTo - at);
    return found < 0 ? markedTo : at + found;
  }
}

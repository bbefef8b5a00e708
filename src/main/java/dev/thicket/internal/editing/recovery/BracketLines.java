package dev.thicket.internal.editing.recovery;

import org.jspecify.annotations.Nullable;

/**
 * The open brackets of a text, each with the indentation that goes with it. It is immutable and
 * holds no offsets.
 *
 * <p>People indent the lines between two brackets further than the line of the first, and not so a
 * line that begins with the second. Where a text breaks this habit it <i>drifts</i>, until a line
 * fits again. A valid text may drift, so that is never an error. But if an error comes during a
 * drift, a bracket is likely missing or too many where the drift began.
 */
final class BracketLines {
  /** In place of an indentation: a token is not the first of its line. */
  static final int SAME_LINE = -1;

  private static final int NONE = Integer.MAX_VALUE;
  private static final int TAB_WIDTH = 8;

  static final BracketLines START = new BracketLines(0, new Level(-1, -1, null), 0, true);

  /**
   * The number of closing brackets that did not fit their lines, and whether some state was not
   * {@linkplain #isSuspect suspect}. Both go back to {@link #recounted}, and are not compared.
   */
  final int misfits;

  final boolean wasClear;

  /** The indentation of this line, or of the one that it continues. */
  private final int line;

  private final Level level;

  /** An open bracket, or the top level. */
  private static final class Level {
    /** The indentation of the bracket's line, and of the line that this may continue. */
    final int high;

    final int low;

    /** The least indentation of the lines that fit directly inside, or {@link #NONE}. */
    final int inner;

    /**
     * The {@link #inner} of a bracket that has just been closed in the middle of a line, or {@link
     * #NONE}. If the next line is indented that far, it looks as if that one were still open.
     */
    final int closed;

    final boolean drifts;

    /** Whether this level or an outer one drifts. */
    final boolean anyDrifts;

    final @Nullable Level outer;
    final int hash;

    Level(int low, int high, @Nullable Level outer) {
      this(low, high, NONE, NONE, false, outer);
    }

    Level(int low, int high, int inner, int closed, boolean drifts, @Nullable Level outer) {
      this.low = low;
      this.high = high;
      this.inner = inner;
      this.closed = closed;
      this.drifts = drifts;
      this.outer = outer;
      anyDrifts = drifts || (outer != null && outer.anyDrifts);
      hash = (outer == null ? 0 : 31 * outer.hash) + 7 * low + high + 1;
    }

    Level with(int newInner, int newClosed, boolean newDrifts) {
      return newInner == inner && newClosed == closed && newDrifts == drifts
          ? this
          : new Level(low, high, newInner, newClosed, newDrifts, outer);
    }

    boolean isLike(Level that) {
      return hash == that.hash
          && low == that.low
          && high == that.high
          && inner == that.inner
          && closed == that.closed
          && drifts == that.drifts;
    }
  }

  private BracketLines(int line, Level level, int misfits, boolean wasClear) {
    this.line = line;
    this.level = level;
    this.misfits = misfits;
    this.wasClear = wasClear || !isSuspect();
  }

  /** The indentation of the line that begins with the token at an offset, or {@link #SAME_LINE}. */
  static int indentation(String text, int start) {
    int width = 0;
    for (int at = start - 1; at >= 0; at--) {
      char c = text.charAt(at);
      if (c != ' ' && c != '\t') {
        return isBreak(c) ? width : SAME_LINE;
      }
      width += c == ' ' ? 1 : TAB_WIDTH;
    }
    return width;
  }

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** This state, with the count of misfits set to a number. */
  BracketLines recounted(int count) {
    return new BracketLines(line, level, count, false);
  }

  /** Whether the text drifts here. */
  boolean drifts() {
    return level.anyDrifts;
  }

  /** Whether the text drifts here, or may turn out to. */
  boolean isSuspect() {
    return level.anyDrifts || level.closed != NONE;
  }

  /** Whether the step from an earlier state to this one has given a new sign of a drift. */
  boolean beginsDrift(BracketLines before) {
    return misfits > before.misfits
        || (level.closed != NONE && before.level.closed == NONE)
        || (level.drifts && !before.level.drifts);
  }

  /** Whether a line of this indentation looks to be outside the innermost bracket. */
  boolean isLeftBy(int indentation, boolean beginsWithCloser) {
    return beginsWithCloser ? indentation < level.low : indentation <= level.low;
  }

  /**
   * The state after a token.
   *
   * @param nesting 1 if it opens a bracket, -1 if it closes one, and otherwise 0
   * @param hasBlocks whether a layout judges the lines that are in no bracket
   */
  BracketLines after(String text, int start, int indentation, int nesting, boolean hasBlocks) {
    if (nesting < 0) {
      return close(indentation);
    }
    Level at = level;
    int width = indentation == SAME_LINE ? line : indentation;
    boolean isJudged = at.outer != null || !hasBlocks;
    if (indentation != SAME_LINE && isJudged) {
      boolean looksInside = width > at.inner && width >= at.closed;
      boolean goesOn = at.drifts && (at.inner == NONE || width > at.inner);
      boolean drifts = width <= at.low || looksInside || (goesOn && !followsLabel(text, start));
      at = at.with(drifts ? at.inner : Math.min(at.inner, width), NONE, drifts);
    } else if (indentation != SAME_LINE) {
      at = at.with(NONE, NONE, false);
    }
    if (nesting > 0) {
      int low = at.inner != NONE ? at.inner : at.outer != null && !at.drifts ? at.low : width;
      at = new Level(Math.min(low, width), width, at.with(at.inner, NONE, at.drifts));
    }
    return with(width, at, misfits);
  }

  private BracketLines close(int indentation) {
    Level outer = level.outer;
    if (outer == null) {
      return this;
    } else if (indentation == SAME_LINE) {
      return with(level.high, outer.with(outer.inner, level.inner, outer.drifts), misfits);
    }
    boolean fits =
        indentation >= level.low && (indentation <= level.high || indentation < level.inner);
    return with(
        Math.min(indentation, level.high),
        outer.with(outer.inner, NONE, outer.drifts || !fits),
        misfits + (fits ? 0 : 1));
  }

  /** Labels, such as those of a switch, often stand as far left as the bracket's own line. */
  private static boolean followsLabel(String text, int start) {
    int at = start - 1;
    while (at > 0 && Character.isWhitespace(text.charAt(at))) {
      at--;
    }
    return at >= 0 && text.charAt(at) == ':';
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged level is the same object.
  private BracketLines with(int newLine, Level newLevel, int newMisfits) {
    return newLine == line && newLevel == level && newMisfits == misfits
        ? this
        : new BracketLines(newLine, newLevel, newMisfits, wasClear);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Stacks are compared down to the link that they share.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof BracketLines that) || line != that.line) {
      return false;
    }
    Level mine = level;
    Level theirs = that.level;
    while (mine != theirs && mine != null && theirs != null && mine.isLike(theirs)) {
      mine = mine.outer;
      theirs = theirs.outer;
    }
    return mine == theirs;
  }

  @Override
  public int hashCode() {
    return level.hash;
  }
}

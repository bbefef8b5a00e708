package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Span;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * What the lexer does with text that matches a pattern.
 *
 * @param type the token type; {@link TokenType#NONE} for skipped text that is not kept; or {@link
 *     #MORE}
 * @param skipped whether the token is kept aside, as a comment is, and not given to the parser
 * @param modes the modes in which the rule applies
 * @param modeChanges applied in order after the match
 */
public record TokenRule(
    Pattern pattern,
    int type,
    boolean skipped,
    IntList modes,
    List<ModeChange> modeChanges,
    Span span) {
  /** In place of a type: the text is the beginning of the next match's token. */
  public static final int MORE = -2;

  /**
   * A change to the stack of modes. A pop has no use for anything but its operation.
   *
   * @param mustClose whether it is an error if the mode that is entered ends other than by a change
   * @param endsWithLine whether a line break ends that mode
   */
  public record ModeChange(Operation operation, int mode, boolean mustClose, boolean endsWithLine) {
    /** A change to a mode that lasts until the next change, or to the end of the input. */
    public ModeChange(Operation operation, int mode) {
      this(operation, mode, false, false);
    }
  }

  /** What a {@link ModeChange} does. */
  public enum Operation {
    PUSH,
    POP,
    SET
  }
}

package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;

/**
 * What a match gives the parser, as one {@code int} that the scanner's table can hold:
 *
 * <ul>
 *   <li>0 or more: an ordinary token of that type.
 *   <li>{@link #NOTHING}: skipped text that is dropped.
 *   <li>Less than that: a <i>special</i> match, which the fast loops leave to slower code. Counting
 *       down from {@link #FIRST_SPECIAL}, each type has two codes: one for a token that is split
 *       into pieces, and one for a skipped token that is kept aside, as a comment is.
 * </ul>
 */
public final class MatchCode {
  public static final int NOTHING = -1;

  private static final int FIRST_SPECIAL = -2;

  /** The special code of a state in which no rule accepts, or one that changes the mode. */
  public static final int INTERRUPT = Integer.MIN_VALUE;

  private MatchCode() {}

  public static int of(TokenRule rule, Lexicon lexicon) {
    return of(rule.type(), rule.skipped(), lexicon);
  }

  public static int of(int type, boolean skipped, Lexicon lexicon) {
    if (type == TokenType.NONE) {
      return NOTHING;
    }
    if (!skipped && lexicon.types().get(type).pieces().isEmpty()) {
      return type;
    }
    return FIRST_SPECIAL - (2 * type + (skipped ? 1 : 0));
  }

  /**
   * 1 for an ordinary token and otherwise 0. It is the inverted sign bit, so it needs no branch.
   */
  public static int ordinaryCount(int code) {
    return ~code >>> 31;
  }

  /** Whether the match is split or kept aside. */
  public static boolean isSpecial(int code) {
    return code < NOTHING;
  }

  public static boolean isKeptAside(int code) {
    return (FIRST_SPECIAL - code) % 2 == 1;
  }

  /** The token type of a special code. */
  public static int type(int special) {
    return (FIRST_SPECIAL - special) / 2;
  }
}

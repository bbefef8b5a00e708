package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;

/**
 * What a match gives the parser, as one {@code int}: the type of an ordinary token, {@link
 * #NOTHING}, or, below that, a type that is split or kept aside.
 */
public final class MatchCode {
  public static final int NOTHING = -1;

  /** Special, and stands in a table where no rule accepts, or one that changes the mode. */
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
    return -2 - (2 * type + (skipped ? 1 : 0));
  }

  /** 1 for an ordinary token and otherwise 0, without a branch. */
  public static int ordinaryCount(int yielded) {
    return ~yielded >>> 31;
  }

  /** Whether the match is split or kept aside. */
  public static boolean isSpecial(int yielded) {
    return yielded < NOTHING;
  }

  public static boolean isKeptAside(int yielded) {
    return (-2 - yielded) % 2 == 1;
  }

  public static int type(int special) {
    return (-2 - special) / 2;
  }
}

package dev.thicket.internal.grammar.model;

/**
 * One way to go on from a state of a {@link Production}.
 *
 * @param symbol the token type that a shift reads, or the nonterminal that a call reads
 * @param target the state after it
 * @param field an index into {@link Model#fields}, or {@link #NO_FIELD}
 * @param shownAs the type that a shifted token has in the tree: a contextual keyword read as an
 *     identifier is an identifier
 * @param descends whether the author {@linkplain Expression.Reference#descends marked} a call
 */
public record Step(Kind kind, int symbol, int target, int field, int shownAs, boolean descends) {
  /** The field of a child that has none. */
  public static final int NO_FIELD = -1;

  /** Ends the production. */
  public static final Step END = new Step(Kind.END, -1, -1, NO_FIELD, TokenType.NONE);

  /** A step that is not marked. */
  public Step(Kind kind, int symbol, int target, int field, int shownAs) {
    this(kind, symbol, target, field, shownAs, false);
  }

  /** This step in a renumbered model. */
  public Step renumbered(int newSymbol, int newTarget) {
    return new Step(kind, newSymbol, newTarget, field, shownAs, descends);
  }

  /** What a step reads. */
  public enum Kind {
    SHIFT,
    CALL,
    END
  }
}

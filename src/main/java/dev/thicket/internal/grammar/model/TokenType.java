package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A type of token. Its number is its index in the {@link Lexicon}.
 *
 * <p>A type with {@code pieces} is split: the lexer matches it whole and emits one token for each
 * piece, so that rules can read {@code >>} as one shift or as two closing brackets. Every piece is
 * a type of its own, which nothing else emits, has a {@code literal}, and stands for the ordinary
 * token of that text.
 *
 * @param name {@code NUMBER} for a named token; otherwise as written, such as {@code '+'}
 * @param literal the token's text, if it has only one (apart from case)
 * @param standsFor the other type that rules also accept this one as, or {@link #NONE}: the
 *     identifier of a contextual keyword, or the ordinary token of a piece
 * @param pieces the types emitted in place of this one; empty unless it is split
 * @param isRefinement whether this is the type that it stands for, at a place where parser
 *     predicates have certain outcomes; it has the name of that type
 */
public record TokenType(
    String name, @Nullable String literal, int standsFor, IntList pieces, boolean isRefinement) {
  /** No token type. */
  public static final int NONE = -1;

  /** Bison's {@code error}, which no text matches and no message should offer. */
  public static final TokenType RECOVERY = plain("error", null);

  /** A type that is no refinement. */
  public TokenType(String name, @Nullable String literal, int standsFor, IntList pieces) {
    this(name, literal, standsFor, pieces, false);
  }

  /** A type that is not split and stands for no other. */
  public static TokenType plain(String name, @Nullable String literal) {
    return new TokenType(name, literal, NONE, IntList.of());
  }
}

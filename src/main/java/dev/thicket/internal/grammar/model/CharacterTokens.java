package dev.thicket.internal.grammar.model;

/**
 * The lexicon of a <i>character-level</i> grammar, in which each code point of an input is one
 * token. Its types are {@link Lexicon#RESERVED_TYPES}, {@link #TEXT}, and then <i>classes</i>:
 * disjoint sets that together hold every code point.
 */
public final class CharacterTokens {
  /** The type of a tree's leaves, each of which is a run of characters. No engine reads it. */
  public static final int TEXT = 2;

  /** The type of the first class. */
  public static final int FIRST_CLASS = 3;

  /** The type numbered {@link #TEXT}. No rule or token of any notation can have its name. */
  public static final TokenType TEXT_TYPE = TokenType.plain("<text>", null);

  private CharacterTokens() {}

  public static boolean isCharacterLevel(Lexicon lexicon) {
    return lexicon.types().size() > TEXT
        && lexicon.types().get(TEXT).name().equals(TEXT_TYPE.name());
  }

  /** The code points of a class. */
  public static Pattern.Chars members(Lexicon lexicon, int type) {
    return (Pattern.Chars) lexicon.rules().get(type - FIRST_CLASS).pattern();
  }
}

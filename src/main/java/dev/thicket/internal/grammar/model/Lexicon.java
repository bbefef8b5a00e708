package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a grammar.
 *
 * @param types begins with {@link #RESERVED_TYPES}; a type with no rule comes from the caller
 * @param rules by priority: of two that match the same text, the earlier wins
 * @param modes the modes' names; the lexer starts in the first
 * @param layout null if lines mean nothing
 * @param subpatterns what a {@link Pattern.Call} refers to
 * @param followsAntlr whether the empty text is a token where its rule changes the mode, and an
 *     automaton too large to build ahead is built on demand
 */
public record Lexicon(
    List<TokenType> types,
    List<TokenRule> rules,
    List<String> modes,
    @Nullable Layout layout,
    List<Pattern> subpatterns,
    boolean followsAntlr,
    LexerSettings settings) {
  /** The type of the empty token that ends a well-formed input. */
  public static final int END = 0;

  /** The type of the token that ends an input where no rule matches. No grammar accepts it. */
  public static final int INVALID = 1;

  /** The types numbered {@link #END} and {@link #INVALID}. */
  public static final List<TokenType> RESERVED_TYPES =
      List.of(TokenType.plain("end of input", null), TokenType.plain("invalid text", null));

  /** A lexicon with no layout. */
  public Lexicon(List<TokenType> types, List<TokenRule> rules, List<String> modes) {
    this(types, rules, modes, null);
  }

  /** A lexicon with none of ANTLR's additions. */
  public Lexicon(
      List<TokenType> types, List<TokenRule> rules, List<String> modes, @Nullable Layout layout) {
    this(types, rules, modes, layout, List.of(), false, LexerSettings.NONE);
  }

  public Lexicon withSettings(LexerSettings changed) {
    return new Lexicon(types, rules, modes, layout, subpatterns, followsAntlr, changed);
  }

  public Lexicon withRules(List<TokenRule> changed, @Nullable Layout lines) {
    return new Lexicon(types, changed, modes, lines, subpatterns, followsAntlr, settings);
  }

  public Lexicon withTypes(List<TokenType> changed) {
    return new Lexicon(changed, rules, modes, layout, subpatterns, followsAntlr, settings);
  }

  /**
   * Whether a token whose type has a {@link TokenType#literal} always has that text, but for case.
   */
  public boolean keepsLiteralText() {
    return !followsAntlr
        && !settings.readsEscapes()
        && !settings.ignoresCase()
        && settings.onToken() == null;
  }

  /** The type that a {@linkplain TokenType#isRefinement refinement} refines, or else this type. */
  public int plainType(int type) {
    return types.get(type).isRefinement() ? types.get(type).standsFor() : type;
  }

  /** The split type whose first piece has this type, or else this type. */
  public int wholeType(int piece) {
    if (types.get(piece).standsFor() != TokenType.NONE && !types.get(piece).isRefinement()) {
      for (int type = 0; type < types.size(); type++) {
        if (types.get(type).pieces().indexOf(piece) == 0) {
          return type;
        }
      }
    }
    return piece;
  }

  /** The number of the first type of each name. */
  public Map<String, Integer> typesByName() {
    Map<String, Integer> numbers = new HashMap<>();
    for (int type = 0; type < types.size(); type++) {
      numbers.putIfAbsent(types.get(type).name(), type);
    }
    return numbers;
  }

  /** What a parser reads for a type: its pieces, or itself. */
  public IntList spelling(int type) {
    IntList pieces = types.get(type).pieces();
    return pieces.isEmpty() ? IntList.of(type) : pieces;
  }

  /**
   * The types that a message or a completion may offer, in ascending order. A split token is
   * offered whole, and not as its pieces; a shared type is offered as those that it stands for.
   */
  public IntStream offeredTypes() {
    BitSet pieces = pieces();
    return IntStream.range(0, types.size())
        .filter(type -> !settings.policy().shared().containsKey(type))
        .filter(type -> !pieces.get(type) && !types.get(type).equals(TokenType.RECOVERY));
  }

  /** The types that are pieces of split tokens. */
  public BitSet pieces() {
    BitSet pieces = new BitSet();
    types.forEach(type -> type.pieces().forEach(pieces::set));
    return pieces;
  }
}

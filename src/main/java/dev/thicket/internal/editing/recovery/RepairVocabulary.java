package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.EnglishNames;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The token types that a repair may insert or delete. A parser reads a split token, such as {@code
 * >>}, as a sequence of pieces, its <i>spelling</i>; a repair treats it as one token.
 */
final class RepairVocabulary {
  /**
   * The types that may be inserted, the likeliest first: closing brackets, separators, tokens with
   * a pattern, and other literals. Within each group, those that the grammar uses more come first.
   */
  final int[] insertable;

  /** The brackets among those, and those that change the lexer's mode. */
  final int[] brackets;

  /** Only the latter. */
  final int[] modeChangers;

  /** By type: 1 if it opens a bracket, -1 if it closes one, and otherwise 0. */
  final int[] nestings;

  final boolean hasModes;

  /** Whether indentation makes tokens. */
  final boolean hasBlocks;

  private final Lexicon lexicon;
  private final @Nullable Layout layout;
  private final BitSet changingTypes = new BitSet();

  private final AdjacentTypes neighbours;
  private final int[] offered;
  private final IntList[] spellings;

  /** The first and last piece of each spelling, in flat arrays for the loops over all types. */
  private final int[] firstPieces;

  private final int[] lastPieces;
  private final int[] wholeTypes;
  private final BitSet laterPieces = new BitSet();
  private final BitSet bracketTypes = new BitSet();

  RepairVocabulary(Network network, Brackets known) {
    lexicon = network.model().lexicon();
    layout = lexicon.layout();
    hasBlocks = layout != null && layout.indent() != TokenType.NONE;
    neighbours = new AdjacentTypes(network);
    int count = lexicon.types().size();
    spellings = IntStream.range(0, count).mapToObj(lexicon::spelling).toArray(IntList[]::new);
    firstPieces = Stream.of(spellings).mapToInt(pieces -> pieces.getInt(0)).toArray();
    lastPieces =
        Stream.of(spellings).mapToInt(pieces -> pieces.getInt(pieces.size() - 1)).toArray();
    wholeTypes = IntStream.range(0, count).map(lexicon::wholeType).toArray();
    lexicon.pieces().stream().filter(piece -> wholeTypes[piece] == piece).forEach(laterPieces::set);
    int[] uses = new int[count];
    for (Transition transition : network.transitions()) {
      if (transition.isShift() && transition.shownAs() == transition.symbol()) {
        uses[transition.symbol()]++;
      }
    }
    offered = lexicon.offeredTypes().toArray();
    insertable =
        IntStream.of(offered)
            .filter(type -> type >= Lexicon.RESERVED_TYPES.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                        (Integer type) -> rank(type, lexicon.types().get(type), known))
                    .thenComparingInt(type -> -uses[type]))
            .mapToInt(type -> type)
            .toArray();
    nestings =
        IntStream.range(0, count)
            .map(type -> known.opens(type) ? 1 : known.closes(type) ? -1 : 0)
            .toArray();
    for (TokenRule rule : lexicon.rules()) {
      if (rule.type() >= 0 && !rule.modeChanges().isEmpty()) {
        changingTypes.set(rule.type());
      }
    }
    modeChangers = IntStream.of(insertable).filter(changingTypes::get).toArray();
    hasModes = modeChangers.length > 0;
    brackets =
        IntStream.of(insertable).filter(type -> nesting(type) != 0 || changesMode(type)).toArray();
    IntStream.of(brackets).forEach(bracketTypes::set);
  }

  private static int rank(int id, TokenType type, Brackets known) {
    if (EnglishNames.isSeparator(type) || known.closes(id)) {
      return known.closes(id) ? 0 : 1;
    }
    return type.literal() == null ? 2 : 3;
  }

  /** The types that a parser can read next, in ascending order. */
  IntList expected(Prefix prefix) {
    IntList expected = new IntArrayList(offered.length);
    for (int type : offered) {
      if (mayBegin(prefix, type) && (firstPieces[type] == type || prefix.allows(spellings[type]))) {
        expected.add(type);
      }
    }
    return expected;
  }

  /** Whether a token of {@code type} may stand right before {@code next} in some sentence. */
  boolean mayPrecede(int type, int next) {
    return neighbours.mayFollow(lastPieces[type], next);
  }

  /** Whether a parser can read a type, or at least its first piece. */
  boolean mayBegin(Prefix prefix, int type) {
    return prefix.allows(firstPieces[type]);
  }

  /** The pieces that a parser reads for a type; just the type, unless it is split. */
  IntList spelling(int type) {
    return spellings[type];
  }

  /** The type of the whole token whose first piece has this type. */
  int wholeType(int first) {
    return wholeTypes[first];
  }

  /** The number of pieces in the token whose first piece has this type. */
  int width(int first) {
    return spellings[wholeTypes[first]].size();
  }

  /** Whether a type is a piece of a split token, and not its first. */
  boolean isLaterPiece(int type) {
    return laterPieces.get(type);
  }

  int nesting(int type) {
    return nestings[type];
  }

  boolean changesMode(int type) {
    return changingTypes.get(type);
  }

  boolean hasLayout() {
    return layout != null;
  }

  /** Whether a token is one with which a layout ends a line. */
  boolean isNewline(ReadToken token) {
    return layout != null && token.type() == layout.newline() && token.start() == token.end();
  }

  /** Whether a token is one with which a layout ends a line or a block. */
  boolean isLineEnding(ReadToken token) {
    return isNewline(token) || (layout != null && token.type() == layout.dedent());
  }

  TokenRule rule(int index) {
    return lexicon.rules().get(index);
  }

  boolean isBracket(int type) {
    return bracketTypes.get(type);
  }
}

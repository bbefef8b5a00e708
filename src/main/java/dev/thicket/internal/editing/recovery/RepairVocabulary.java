package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.EnglishNames;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** The brackets among those. */
  final int[] brackets;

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
    Lexicon lexicon = network.model().lexicon();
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
    brackets =
        IntStream.of(insertable).filter(type -> known.opens(type) || known.closes(type)).toArray();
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

  boolean isBracket(int type) {
    return bracketTypes.get(type);
  }
}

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

/** The token types as a repair sees them: split ones whole, and the likeliest first. */
final class RepairVocabulary {
  /** What may be inserted: closing brackets, separators, and then by use in the grammar. */
  final int[] insertable;

  /** The brackets among those. */
  final int[] brackets;

  private final AdjacentTypes neighbours;
  private final int[] offered;
  private final IntList[] spellings;

  /** The ends of each spelling, which the loops over all types find here in a row. */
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

  /** Whether some sentence may have a whole token right before a type. */
  boolean mayPrecede(int type, int next) {
    return neighbours.mayFollow(lastPieces[type], next);
  }

  /** Whether a parser can read a type, or at least its first piece. */
  boolean mayBegin(Prefix prefix, int type) {
    return prefix.allows(firstPieces[type]);
  }

  /** What a parser reads for a type. */
  IntList spelling(int type) {
    return spellings[type];
  }

  /** The type of the token that begins with this one. */
  int wholeType(int first) {
    return wholeTypes[first];
  }

  /** How many entries the token takes that begins with this type. */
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

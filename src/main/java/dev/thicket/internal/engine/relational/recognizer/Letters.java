package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * The network as an automaton whose <i>letters</i> are tokens and whole callees, which is how
 * {@link StackInclusion} compares stacks. It is filled in on demand, and safe to share between
 * threads.
 */
final class Letters {
  /**
   * A way to read a letter.
   *
   * @param state the state of the network after it
   * @param under what lies under that state; null if that is the same as before
   */
  record LetterMove(int letter, int state, @Nullable AtomicState under) {}

  /** Some moves, in order and by letter, and the set of their letters. */
  record LetterMoves(
      List<LetterMove> all, Int2ObjectMap<List<LetterMove>> byLetter, BitSet letters) {
    List<LetterMove> on(int letter) {
      return byLetter.getOrDefault(letter, List.of());
    }
  }

  final Closures closures;
  private final ConcurrentMap<Integer, LetterMoves> ofStates = new ConcurrentHashMap<>();
  private final ConcurrentMap<AtomicState, LetterMoves> ofReturns = new ConcurrentHashMap<>();

  Letters(Closures closures) {
    this.closures = closures;
  }

  /** The moves of a state of the network, also those after callees that are nulled. */
  LetterMoves of(int state) {
    LetterMoves known = ofStates.get(state);
    return known != null ? known : ofStates.computeIfAbsent(state, this::findMoves);
  }

  /** The moves of the states to which an atomic state can return. */
  LetterMoves of(AtomicState state) {
    LetterMoves known = ofReturns.get(state);
    return known != null ? known : ofReturns.computeIfAbsent(state, this::findReturns);
  }

  private LetterMoves findMoves(int from) {
    int typeCount = closures.network().model().lexicon().types().size();
    List<LetterMove> moves = new ArrayList<>();
    IntList reached = IntArrayList.of(from);
    for (int i = 0; i < reached.size(); i++) {
      for (Transition way : closures.network().from(reached.getInt(i))) {
        if (!way.isEnd()) {
          int letter = way.isShift() ? way.symbol() : typeCount + way.symbol();
          moves.add(new LetterMove(letter, way.target(), null));
        }
        boolean canBeNulled = way.isCall() && closures.nulling().isNullable(way.symbol());
        if (canBeNulled && !reached.contains(way.target())) {
          reached.add(way.target());
        }
      }
    }
    return index(moves);
  }

  private LetterMoves findReturns(AtomicState state) {
    List<LetterMove> moves = new ArrayList<>();
    for (Derivative derivative : state.returns()) {
      for (LetterMove move : of(derivative.hole()).all()) {
        moves.add(new LetterMove(move.letter(), move.state(), derivative.next()));
      }
    }
    return index(moves);
  }

  private static LetterMoves index(List<LetterMove> moves) {
    Int2ObjectMap<List<LetterMove>> byLetter = new Int2ObjectOpenHashMap<>(moves.size());
    BitSet letters = new BitSet();
    for (LetterMove move : moves) {
      if (!letters.get(move.letter())) {
        letters.set(move.letter());
        byLetter.put(move.letter(), new ArrayList<>(1));
      }
      byLetter.get(move.letter()).add(move);
    }
    return new LetterMoves(moves, byLetter, letters);
  }
}

package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shortest ways to end a sentence, as whole tokens and without the end of input. */
final class ShortestCompletions {
  /** How much of a completion {@link #beginning} gives, in tokens and in levels of nesting. */
  private static final int BEGINNING = 16;

  /**
   * A parser whose conflicts were resolved, as in Bison, may refuse the grammar's shortest
   * completion. This is how many other ways to begin {@link #whole} then tries.
   */
  private static final int MAX_DETOURS = 2_000;

  /**
   * Some tokens that were taken first, the parser after them, and the shortest completion from
   * there. The serial number breaks ties in the order of discovery.
   */
  private record Detour(IntList taken, Prefix prefix, IntList rest, int serial) {
    int length() {
      return taken.size() + rest.size();
    }
  }

  private final RepairVocabulary vocabulary;
  private final ShortestInputs inputs;

  ShortestCompletions(RepairVocabulary vocabulary, ShortestInputs inputs) {
    this.vocabulary = vocabulary;
    this.inputs = inputs;
  }

  /**
   * The first few tokens of a completion, in a time that does not depend on the nesting. Each is
   * one that the lexer can make in the mode that those before it leave.
   */
  IntList beginning(TokenWalk walk, ReadState from) {
    IntList rest = shortest(from.parser(), BEGINNING);
    IntList tokens = rest == null ? new IntArrayList() : joined(rest);
    tokens.size(Math.min(BEGINNING, tokens.size()));
    ReadState state = from;
    for (int i = 0; vocabulary.hasModes && state != null && i < tokens.size(); i++) {
      tokens.set(i, inMode(walk, state, tokens.getInt(i)));
      state = walk.insert(state, tokens.getInt(i));
    }
    return tokens;
  }

  /** A type, or one that is the same to the parser if only that can be made in a state's mode. */
  private int inMode(TokenWalk walk, ReadState state, int type) {
    if (walk.supply.canMake(state.lexer(), type)) {
      return type;
    }
    Prefix after = state.parser().read(vocabulary.spelling(type));
    for (int other : vocabulary.insertable) {
      if (after != null
          && walk.supply.canMake(state.lexer(), other)
          && vocabulary.mayBegin(state.parser(), other)
          && after.equals(state.parser().read(vocabulary.spelling(other)))) {
        return other;
      }
    }
    return type;
  }

  /**
   * A candidate after one, two and more tokens of the {@link #beginning} of a completion. Where the
   * layout gives one of them anyway, it is read.
   */
  List<RepairCandidate> stages(TokenWalk walk, RepairCandidate from) {
    List<RepairCandidate> stages = new ArrayList<>();
    RepairCandidate stage = from;
    for (int type : beginning(walk, from.state)) {
      boolean isInLayout =
          vocabulary.hasBlocks
              && stage.next().type() == type
              && vocabulary.isLineEnding(stage.next());
      stage = !isInLayout ? stage.insert(type) : stages.isEmpty() ? null : stage.keep();
      if (stage == null) {
        break;
      } else if (!isInLayout) {
        stages.add(stage);
      }
    }
    return stages;
  }

  /** A completion that the parser accepts, or null if none is found. */
  @Nullable IntList whole(Prefix prefix) {
    PriorityQueue<Detour> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Detour::length).thenComparingInt(Detour::serial));
    Set<Prefix> seen = new HashSet<>();
    offer(IntList.of(), prefix, open, seen);
    while (!open.isEmpty()) {
      Detour detour = open.remove();
      if (detour.prefix().read(detour.rest()) != null) {
        IntList all = new IntArrayList(detour.taken());
        all.addAll(detour.rest());
        return joined(all);
      }
      for (int i = 0; i < vocabulary.insertable.length && seen.size() < MAX_DETOURS; i++) {
        IntList spelling = vocabulary.spelling(vocabulary.insertable[i]);
        IntList taken = new IntArrayList(detour.taken());
        taken.addAll(spelling);
        offer(taken, detour.prefix().read(spelling), open, seen);
      }
    }
    return null;
  }

  private void offer(
      IntList taken, @Nullable Prefix prefix, PriorityQueue<Detour> open, Set<Prefix> seen) {
    if (prefix != null && seen.add(prefix)) {
      IntList rest = shortest(prefix, Integer.MAX_VALUE);
      if (rest != null) {
        open.add(new Detour(taken, prefix, rest, seen.size()));
      }
    }
  }

  private @Nullable IntList shortest(Prefix prefix, int depth) {
    IntList openStates = prefix.shortestRest(inputs, depth);
    return openStates == null ? null : inputs.of(openStates);
  }

  private IntList joined(IntList types) {
    IntList tokens = new IntArrayList();
    for (int type : types) {
      if (type != Lexicon.END && !vocabulary.isLaterPiece(type)) {
        tokens.add(vocabulary.wholeType(type));
      }
    }
    return tokens;
  }
}

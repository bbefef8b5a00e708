package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashSet;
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

  /** The first few tokens of a completion, in a time that does not depend on the nesting. */
  IntList beginning(Prefix prefix) {
    IntList rest = shortest(prefix, BEGINNING);
    IntList tokens = rest == null ? IntList.of() : joined(rest);
    return tokens.subList(0, Math.min(BEGINNING, tokens.size()));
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

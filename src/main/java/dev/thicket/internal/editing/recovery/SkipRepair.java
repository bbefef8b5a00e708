package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The repair for when the search finds none. It skips some tokens of the input, and inserts the
 * first tokens of a shortest completion. Of the ways that let the parser go on, it takes the one
 * with the fewest skips and insertions together. Time is linear in what is skipped.
 */
final class SkipRepair {
  private final RepairVocabulary vocabulary;
  private final ShortestCompletions completions;
  private final int[] types;

  SkipRepair(RepairVocabulary vocabulary, ShortestCompletions completions, int[] types) {
    this.vocabulary = vocabulary;
    this.completions = completions;
    this.types = types;
  }

  /** The repair from the place of an error; null if it gets to the end and cannot complete. */
  @Nullable RepairCandidate from(RepairCandidate error) {
    IntList closing = completions.beginning(error.prefix());
    // The parser after none, one, two and more tokens of the completion.
    List<Prefix> stages = new ArrayList<>();
    for (Prefix stage = error.prefix(); stage != null; ) {
      stages.add(stage);
      int next = stages.size() - 1;
      stage = next < closing.size() ? stage.read(vocabulary.spelling(closing.getInt(next))) : null;
    }
    RepairCandidate best = null;
    int bestCost = Integer.MAX_VALUE;
    RepairCandidate rest = error;
    for (int skipped = 0; skipped < bestCost && types[rest.index()] != Lexicon.END; skipped++) {
      int index = rest.index();
      for (int inserted = 0; inserted < Math.min(stages.size(), bestCost - skipped); inserted++) {
        if (skipped + inserted > 0 && canContinue(stages.get(inserted), index)) {
          best = insert(rest, closing.subList(0, inserted));
          bestCost = skipped + inserted;
        }
      }
      rest = skip(rest);
    }
    return best != null ? best : complete(rest);
  }

  /** The last resort: skips every token from a place on, and completes what came before. */
  @Nullable RepairCandidate toEnd(RepairCandidate from) {
    RepairCandidate rest = from;
    while (types[rest.index()] != Lexicon.END) {
      rest = skip(rest);
    }
    return complete(rest);
  }

  private RepairCandidate skip(RepairCandidate from) {
    int index = from.index();
    return from.then(Edit.deletion(index), from.prefix(), index + vocabulary.width(types[index]));
  }

  private @Nullable RepairCandidate complete(RepairCandidate atEnd) {
    IntList completion = completions.whole(atEnd.prefix());
    return completion == null ? null : insert(atEnd, completion);
  }

  private @Nullable RepairCandidate insert(RepairCandidate from, IntList insertions) {
    RepairCandidate result = from;
    for (int type : insertions) {
      Prefix next = result.prefix().read(vocabulary.spelling(type));
      if (next == null) {
        return null;
      }
      result = result.then(new Edit(from.index(), type), next, from.index());
    }
    return result;
  }

  /**
   * Whether a parser can read a few tokens from an index on, or all up to the end or invalid text.
   */
  private boolean canContinue(Prefix from, int index) {
    int to = index;
    while (types[to] != Lexicon.END
        && (types[to] != Lexicon.INVALID || to == index)
        && (to - index < RepairSearch.CONFIRMATION || vocabulary.isLaterPiece(types[to]))) {
      to++;
    }
    return from.read(types, index, to) != null;
  }
}

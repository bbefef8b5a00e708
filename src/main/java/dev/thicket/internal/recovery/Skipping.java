package dev.thicket.internal.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The repair for when the search finds none: skip some tokens, and insert the beginning of a
 * shortest completion, as few in all as lets the parser go on. Time is linear in what is skipped.
 */
final class Skipping {
  private final Vocabulary vocabulary;
  private final Completions completions;
  private final int[] types;

  Skipping(Vocabulary vocabulary, Completions completions, int[] types) {
    this.vocabulary = vocabulary;
    this.completions = completions;
    this.types = types;
  }

  /** The repair from the place of an error; null if it gets to the end and cannot complete. */
  @Nullable Candidate from(Candidate error) {
    IntList closing = completions.beginning(error.prefix());
    List<Prefix> stages = new ArrayList<>();
    for (Prefix stage = error.prefix(); stage != null; ) {
      stages.add(stage);
      int next = stages.size() - 1;
      stage = next < closing.size() ? stage.read(vocabulary.spelling(closing.getInt(next))) : null;
    }
    Candidate best = null;
    int bestCost = Integer.MAX_VALUE;
    Candidate rest = error;
    for (int skipped = 0; skipped < bestCost && types[rest.index()] != Lexicon.END; skipped++) {
      int index = rest.index();
      for (int inserted = 0; inserted < Math.min(stages.size(), bestCost - skipped); inserted++) {
        if (skipped + inserted > 0 && goesOn(stages.get(inserted), index)) {
          best = insert(rest, closing.subList(0, inserted));
          bestCost = skipped + inserted;
        }
      }
      rest = skip(rest);
    }
    return best != null ? best : complete(rest);
  }

  /** The last resort: skips every token from a place on, and completes what came before. */
  @Nullable Candidate toEnd(Candidate from) {
    Candidate rest = from;
    while (types[rest.index()] != Lexicon.END) {
      rest = skip(rest);
    }
    return complete(rest);
  }

  private Candidate skip(Candidate from) {
    int index = from.index();
    return from.then(Edit.deletion(index), from.prefix(), index + vocabulary.width(types[index]));
  }

  private @Nullable Candidate complete(Candidate atEnd) {
    IntList completion = completions.whole(atEnd.prefix());
    return completion == null ? null : insert(atEnd, completion);
  }

  private @Nullable Candidate insert(Candidate from, IntList insertions) {
    Candidate result = from;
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
  private boolean goesOn(Prefix from, int index) {
    int to = index;
    while (types[to] != Lexicon.END
        && (types[to] != Lexicon.INVALID || to == index)
        && (to - index < Search.CONFIRMATION || vocabulary.isLaterPiece(types[to]))) {
      to++;
    }
    return from.read(types, index, to) != null;
  }
}

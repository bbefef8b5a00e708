package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the cheapest repair of one error, breadth first. To insert, delete or replace a
 * token costs one, and a repair must let the parser read {@link #CONFIRMATION} tokens beyond the
 * error and the last edit, or accept, or read on up to invalid text.
 *
 * <p>A mistake often shows only some tokens later, so a repair of one edit may also lie before the
 * error: any edit may lie within {@link #NEAR} tokens, and an edit of a bracket as far back as the
 * {@link PrefixHistory} goes. Of the cheapest repairs, the one that gets furthest wins, and of
 * those the first found. Candidates that come to the same token with equal parsers are merged.
 */
final class RepairSearch {
  static final int CONFIRMATION = 3;
  private static final int NEAR = 16;

  /**
   * A confirmed candidate is checked for having met an earlier one only at this distance from the
   * error, and then each time that the distance doubles. In between, it reads at full speed.
   */
  private static final int STRIDE = 16;

  /** Each token that the best repair gets past the error earns this many more steps. */
  private static final int STEPS_PER_TOKEN = 16;

  /**
   * A parser that is about to read a token. Its methods are written out, since a record's generated
   * ones are slow until the JIT has compiled them.
   */
  private record Place(Prefix prefix, int index) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place && index == place.index && prefix.equals(place.prefix);
    }

    @Override
    public int hashCode() {
      return 31 * prefix.hashCode() + index;
    }
  }

  private final RepairVocabulary vocabulary;
  private final int[] types;
  private final int end;
  private final int error;
  private final long budget;
  private final Set<Place> seen = new ObjectOpenHashSet<>();

  /** The candidates that the next round will edit once more. */
  private List<RepairCandidate> frontier = new ArrayList<>();

  private @Nullable RepairCandidate best;

  /** The index of the first token that {@link #best} does not read. */
  private int reach;

  private boolean accepts;
  private long steps;

  /** A search for the error at a token. The budget is in steps: attempts to read a token. */
  RepairSearch(RepairVocabulary vocabulary, Tokens tokens, int error, long budget) {
    this.vocabulary = vocabulary;
    types = tokens.types;
    end = tokens.count - 1;
    this.error = error;
    this.budget = budget;
    reach = error;
  }

  long steps() {
    return steps;
  }

  /** Whether the repair found leaves no other error. */
  boolean accepts() {
    return accepts;
  }

  /** The repair, as it stands right after its last edit; null if the budget finds none. */
  @Nullable RepairCandidate run(PrefixHistory history) {
    int oldest = types[error] == Lexicon.INVALID ? error : history.oldest();
    for (int index = error; index >= oldest && !isOver(); index--) {
      RepairCandidate unedited = history.before(index);
      seen.add(new Place(unedited.prefix(), index));
      if (!vocabulary.isLaterPiece(types[index])) {
        edit(unedited, error - index <= NEAR, false);
      }
    }
    frontier.add(history.before(error));
    // At the end of input only insertions are left, of which the shortest are known.
    while (best == null && types[error] != Lexicon.END && !frontier.isEmpty() && !isOver()) {
      List<RepairCandidate> round = frontier;
      frontier = new ArrayList<>();
      editAll(round, true);
      editAll(frontier, false); // A last edit is much cheaper to try than one that may go on.
    }
    RepairCandidate first = best == null ? null : best.firstRun(vocabulary, types);
    accepts &= first != null && best != null && first.edits().equals(best.edits());
    return first;
  }

  private void editAll(List<RepairCandidate> round, boolean mayGoOn) {
    seen.clear();
    for (int i = 0; i < round.size() && !isOver(); i++) {
      edit(round.get(i), true, mayGoOn);
    }
  }

  private boolean isOver() {
    return accepts || steps > budget + (long) STEPS_PER_TOKEN * (reach - error);
  }

  /**
   * Tries the edits at one place: all of them, or only those of brackets.
   *
   * @param mayGoOn whether further edits may follow
   */
  private void edit(RepairCandidate from, boolean triesAllTypes, boolean mayGoOn) {
    int index = from.index();
    int[] insertable = triesAllTypes ? vocabulary.insertable : vocabulary.brackets;
    if (types[index] != Lexicon.INVALID) {
      insert(from, insertable, mayGoOn);
    }
    if (types[index] != Lexicon.END && !isOver()) {
      int next = index + vocabulary.width(types[index]);
      RepairCandidate without = from.then(Edit.deletion(index), from.prefix(), next);
      boolean isBracket = vocabulary.isBracket(types[index]);
      if (triesAllTypes || isBracket) {
        follow(without, mayGoOn);
      }
      insert(without, isBracket ? vocabulary.insertable : insertable, mayGoOn);
    }
  }

  private void insert(RepairCandidate from, int[] insertable, boolean mayGoOn) {
    for (int i = 0; i < insertable.length && !isOver(); i++) {
      boolean mayHelp =
          (mayGoOn || vocabulary.mayPrecede(insertable[i], types[from.index()]))
              && vocabulary.mayBegin(from.prefix(), insertable[i]);
      Prefix next = mayHelp ? from.prefix().read(vocabulary.spelling(insertable[i])) : null;
      if (next != null) {
        follow(from.then(new Edit(from.index(), insertable[i]), next, from.index()), mayGoOn);
      }
    }
  }

  /** The next index at which a candidate is looked up in {@link #seen}; see {@link #STRIDE}. */
  private int nextComparison(int index) {
    return (int) Math.min(end, error + Math.max(STRIDE, 2L * Integer.highestOneBit(index - error)));
  }

  /**
   * Reads on after an edit, until the parser refuses a token or gets to where another candidate has
   * been. Notes the candidate if it is the best so far.
   */
  private void follow(RepairCandidate edited, boolean mayGoOn) {
    int goal = Math.max(error, edited.index()) + CONFIRMATION;
    Prefix prefix = edited.prefix();
    int index = edited.index();
    for (; ; index++) {
      if (index >= goal) {
        Prefix.Reach far = prefix.reach(types, index, nextComparison(index));
        steps += far.index() - index;
        prefix = far.prefix();
        index = far.index();
      }
      steps++;
      Prefix next = prefix.read(types[index]);
      boolean mayEditHere = mayGoOn && best == null && index < goal;
      boolean isCompared = mayEditHere || next != null;
      if (isCompared && !seen.add(new Place(prefix, index))) {
        return;
      } else if (mayEditHere && !vocabulary.isLaterPiece(types[index])) {
        frontier.add(new RepairCandidate(prefix, index, edited.trail()));
      }
      if (next == null || types[index] == Lexicon.END) {
        accepts = next != null;
        break;
      }
      prefix = next;
    }
    boolean isConfirmed =
        index >= goal || (types[index] == Lexicon.INVALID && index > edited.index());
    if (accepts || (isConfirmed && index > reach)) {
      best = edited;
      reach = index;
    }
  }
}

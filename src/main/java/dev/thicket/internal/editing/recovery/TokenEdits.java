package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.recovery.RepairRanking.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Candidates that insert, delete or replace whole tokens, at a cost of one each. A mistake often
 * shows only some tokens later, so a single edit may also lie before the error.
 */
final class TokenEdits {
  /** How many tokens before the error any edit may lie, and how many one of a bracket. */
  static final int NEAR = 16;

  private static final int FAR = 255;

  private final TokenWalk walk;
  private final RepairVocabulary vocabulary;
  private final ReadHistory history;
  private final RepairRanking ranking;

  TokenEdits(TokenWalk walk, ReadHistory history, RepairRanking ranking) {
    this.walk = walk;
    this.history = history;
    this.ranking = ranking;
    vocabulary = walk.vocabulary;
  }

  /** Every single edit near the error. */
  void offerNear() {
    offerSingles(0, NEAR, true);
  }

  /** The single edits of brackets further back. */
  void offerBrackets() {
    offerSingles(NEAR + 1, FAR, false);
  }

  private void offerSingles(int nearest, int furthest, boolean triesAllTypes) {
    // Nothing that is done before invalid text mends it, unless it changes how that is lexed.
    boolean isLexical = history.refusal.token().type() == Lexicon.INVALID && !vocabulary.hasModes;
    for (int distance = nearest; distance <= (isLexical ? 0 : furthest); distance++) {
      ReadPlace place = ranking.isSpent() ? null : history.back(distance);
      if (place == null) {
        return;
      } else if (!vocabulary.isLaterPiece(place.token().type())
          && ranking.wants(1, place.state())) {
        edit(new RepairCandidate(walk, place), triesAllTypes, true, next -> ranking.offer(next, 1));
      }
    }
  }

  /** Searches breadth first from the error, until some number of edits gives a confirmed repair. */
  void offerSeveral(ReadPlace error) {
    List<RepairCandidate> frontier = oneMore(List.of(new RepairCandidate(walk, error)));
    RepairRanking.Ranked before = ranking.best();
    for (int cost = 2; !frontier.isEmpty() && !ranking.isSpent(); cost++) {
      int total = cost;
      for (int i = 0; i < frontier.size() && ranking.wants(cost, error.state()); i++) {
        edit(frontier.get(i), true, true, next -> ranking.offer(next, total, Source.SEVERAL_RUNS));
      }
      if (before != null || ranking.best() != null) {
        return;
      }
      frontier = oneMore(frontier);
    }
  }

  /** The candidates with one more edit, each after none and after a few more unedited tokens. */
  private List<RepairCandidate> oneMore(List<RepairCandidate> round) {
    List<RepairCandidate> found = new ArrayList<>();
    Set<ReadState> seen = new ObjectOpenHashSet<>();
    Consumer<RepairCandidate> readOn =
        edited -> {
          RepairCandidate next = edited;
          for (int read = 0; read < RepairRanking.CONFIRMATION; read++) {
            if (next == null || next.isComplete() || !seen.add(next.state)) {
              return;
            } else if (!vocabulary.isLaterPiece(next.next().type())) {
              found.add(next);
            }
            next = next.keep();
          }
        };
    for (int i = 0; i < round.size() && !ranking.isSpent(); i++) {
      edit(round.get(i), true, false, readOn);
    }
    return found;
  }

  /**
   * Makes the edits at one place: all of them, or only those of brackets.
   *
   * @param isLast whether no further edit will follow
   */
  private void edit(
      RepairCandidate from, boolean triesAllTypes, boolean isLast, Consumer<RepairCandidate> sink) {
    int type = from.next().type();
    int[] insertable = triesAllTypes ? vocabulary.insertable : vocabulary.brackets;
    insert(from, type == Lexicon.INVALID ? vocabulary.modeChangers : insertable, isLast, sink);
    if (type != Lexicon.END && !ranking.isSpent()) {
      RepairCandidate without = from.delete();
      boolean isBracket = vocabulary.isBracket(type);
      if (triesAllTypes || isBracket) {
        sink.accept(without);
      }
      insert(without, isBracket ? vocabulary.insertable : insertable, isLast, sink);
    }
  }

  private void insert(
      RepairCandidate from, int[] insertable, boolean isLast, Consumer<RepairCandidate> sink) {
    @Nullable ReadToken follower = isLast && isSettled(from.next()) ? from.next() : null;
    for (int i = 0; i < insertable.length; i++) {
      int type = insertable[i];
      boolean mayHelp =
          (follower == null
                  || vocabulary.changesMode(type)
                  || vocabulary.mayPrecede(type, follower.type()))
              && vocabulary.mayBegin(from.state.parser(), type)
              && walk.supply.canMake(from.state.lexer(), type);
      if (mayHelp && !ranking.wants(1, from.state)) {
        return;
      }
      RepairCandidate next = mayHelp ? from.insert(type) : null;
      if (next != null) {
        sink.accept(next);
      }
    }
  }

  /** Whether a token still comes next after any insertion that changes no mode. */
  private boolean isSettled(ReadToken token) {
    return !walk.supply.isContextual()
        && !(vocabulary.hasLayout() && (token.start() == token.end() || walk.endsLine(token)));
  }
}

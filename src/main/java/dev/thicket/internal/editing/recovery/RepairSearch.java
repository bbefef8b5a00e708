package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.recovery.ReadHistory.Sign;
import dev.thicket.internal.editing.recovery.RepairRanking.Ranked;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.NearMatches;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the repair of one error. It makes the kinds of candidate in the order in which they
 * win a tie, and a {@link RepairRanking} spares it those that can no longer win.
 */
final class RepairSearch {
  /** How many tokens before the error a token may begin that has swallowed lines. */
  private static final int RUNAWAY_REACH = 6;

  private final TokenWalk walk;
  private final ReadHistory history;
  private final RepairRanking ranking;
  private final LineRepairs lines;
  private final TokenEdits edits;

  /** Null if the text cannot be lexed again, or the lexer has no automata to search. */
  private final @Nullable DamagedTokens damaged;

  RepairSearch(
      TokenWalk walk,
      ShortestCompletions completions,
      List<NearMatches> modes,
      ReadHistory history,
      RepairRanking ranking) {
    this.walk = walk;
    this.history = history;
    this.ranking = ranking;
    lines = new LineRepairs(walk, completions, history, ranking);
    edits = new TokenEdits(walk, history, ranking);
    damaged =
        walk.supply instanceof LexedTokens supply && !modes.isEmpty()
            ? new DamagedTokens(walk, supply, modes, history, ranking, lines)
            : null;
  }

  /**
   * The best repair, or null if the budget finds none.
   *
   * @param mayGoBackTo whether a repair may lie at an offset, however far back that is
   */
  @Nullable Ranked run(IntPredicate mayGoBackTo) {
    ReadPlace error = history.wholeToken();
    LexedTokens supply = walk.supply instanceof LexedTokens lexed ? lexed : null;
    for (Sign sign : history.signsOfDrift()) {
      if (!ranking.hasLasting() && mayGoBackTo.test(sign.gap().state().offset())) {
        lines.offerAt(sign);
      }
    }
    if (damaged != null) {
      damaged.offerRunaways(RUNAWAY_REACH);
    }
    if (supply != null && walk.vocabulary.hasBlocks) {
      lines.offerIndentations(supply);
    }
    lines.offerEndings();
    lines.offerEndingWithout(error);
    boolean isLexical = error.token().type() == Lexicon.INVALID;
    if (damaged != null && isLexical) {
      damaged.offerAll();
    }
    edits.offerNear();
    if (supply != null) {
      lines.offerDeletedLine(supply);
    }
    lines.offerSkips(error);
    if (damaged != null && !isLexical) {
      damaged.offerAll();
    }
    if (!ranking.hasLasting()) {
      edits.offerBrackets();
    }
    // At the end of input only insertions are left, of which the shortest are known.
    if (!ranking.hasLasting() && error.token().type() != Lexicon.END) {
      edits.offerSeveral(error);
    }
    return ranking.best();
  }

  /**
   * The best repair of a token that is still open at the end of the text; null if there is none, or
   * no further line to save.
   */
  @Nullable Ranked runForOpenToken(ReadPlace open) {
    if (damaged != null && walk.hasLineAfter(open.token().start())) {
      damaged.offerRunaways(RUNAWAY_REACH);
      damaged.offerAll();
    }
    return ranking.best();
  }
}

package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tries candidates for the repair of one error, by lexing and parsing on after each, and keeps the
 * best.
 *
 * <p>A candidate counts only if it is <i>confirmed</i>: it reads {@link #CONFIRMATION} tokens from
 * the error on, or all up to the end or to invalid text. It <i>lasts</i> if it meets no error
 * within a horizon. Its <i>score</i> is its cost, and more where brackets and indentation disagree
 * after it. The one that gets furthest wins, unless another has a much lower score. Of those that
 * get equally far, it is the first with the lowest score.
 */
final class RepairRanking {
  static final int CONFIRMATION = 3;

  /** In tokens. Where there are no lines to judge brackets by, it is the longer one. */
  private static final int HORIZON = 128;

  private static final int LONG_HORIZON = 4096;

  /** What a score gains for a closing bracket that does not fit, and for a drift at the end. */
  private static final int MISFIT = 3;

  private static final int DRIFT = 2;

  /**
   * A mode that a repair enters may take any text, so a score gains for so many characters in it.
   */
  private static final int SWALLOWED_PER_POINT = 2;

  /** What it is worth to avoid a further error. */
  private static final int FURTHER_ERROR = 24;

  /**
   * Candidates are checked for having met an earlier one at multiples of this distance before the
   * error, and after it each time that the distance doubles. In between, they read at full speed.
   */
  private static final int STRIDE = 32;

  /** Each token that the cheapest repair gets past the error earns this many more steps. */
  private static final int STEPS_PER_TOKEN = 16;

  private static final int LASTS = Integer.MAX_VALUE;

  /** How a candidate was found. */
  enum Source {
    /** By edits at and before the error. */
    NEAR,

    /** By edits with unedited tokens between them, of which only the first run is the repair. */
    SEVERAL_RUNS,

    /** By indentation, at any distance from the error. */
    DRIFT
  }

  /**
   * A confirmed candidate.
   *
   * @param reach the lexer's offset before the next error, or {@link #LASTS}
   * @param tokens how many it has read from the error on
   */
  record Ranked(RepairCandidate candidate, Source source, int score, int reach, int tokens) {
    boolean lasts() {
      return reach == LASTS;
    }
  }

  private final TokenWalk walk;
  private final ReadToken error;

  /** The lexer's offset after the refused token. */
  private final int errorEnd;

  /** The lowest score with which each state was met. */
  private final Object2IntMap<ReadState> met = new Object2IntOpenHashMap<>();

  private @Nullable Ranked furthest;
  private @Nullable Ranked cheapest;
  private long lastStep;

  /** A ranking that {@link #isSpent} after so many steps of the walk. */
  RepairRanking(TokenWalk walk, ReadToken error, int budget) {
    this.walk = walk;
    this.error = error;
    errorEnd = error.after().offset();
    lastStep = walk.steps + budget;
    met.defaultReturnValue(Integer.MAX_VALUE);
  }

  @Nullable Ranked best() {
    return furthest == null || cheapest == null || furthest.score <= cheapest.score + FURTHER_ERROR
        ? furthest
        : cheapest;
  }

  boolean hasLasting() {
    return furthest != null && furthest.lasts();
  }

  /** The steps that are left of the budget, or less than none. */
  long stepsLeft() {
    return lastStep - walk.steps;
  }

  boolean isSpent() {
    return stepsLeft() + (cheapest == null ? 0 : STEPS_PER_TOKEN * cheapest.tokens) < 0;
  }

  /** Whether a candidate of a cost that goes on from a state is worth making. */
  boolean wants(int cost, ReadState state) {
    return !isSpent() && mayWin(score(cost, state));
  }

  private static int score(int cost, ReadState state) {
    return cost + MISFIT * state.lines().misfits;
  }

  private boolean mayWin(int score) {
    if (furthest != null && furthest.lasts()) {
      return score < furthest.score;
    }
    return cheapest == null || score <= cheapest.score + FURTHER_ERROR;
  }

  void offer(@Nullable RepairCandidate candidate, int cost) {
    offer(candidate, cost, Source.NEAR);
  }

  /** Reads on after a candidate, up to an error, the horizon, or a state that another has met. */
  void offer(@Nullable RepairCandidate candidate, int cost, Source source) {
    if (candidate == null || !wants(cost, candidate.state)) {
      return;
    }
    ReadState state = candidate.state;
    int past = 0;
    boolean hasLines = false;
    int depth = StateEdits.modeDepth(candidate.site.state().lexer());
    boolean isInNewMode = StateEdits.modeDepth(state.lexer()) > depth;
    int swallowed = 0;
    for (int most = 1; ; most = Math.min(TokenWalk.BATCH, 4 * most)) {
      int meeting = nextMeeting(state.offset());
      state = walk.run(state, most, meeting);
      for (int i = 0; i < walk.count; i++) {
        past += walk.tokens[i].after().offset() >= errorEnd ? 1 : 0;
        hasLines = hasLines || (past > CONFIRMATION && walk.endsLine(walk.tokens[i]));
        if (isInNewMode) {
          swallowed = walk.tokens[i].after().offset() - candidate.state.offset();
          isInNewMode = StateEdits.modeDepth(walk.tokens[i].after()) > depth;
        }
      }
      if (source == Source.DRIFT && past == 0) {
        lastStep += walk.count;
      }
      int score = score(cost, state) + swallowed / SWALLOWED_PER_POINT;
      if (!mayWin(score)) {
        return;
      } else if (walk.hasAccepted() || past >= (hasLines ? HORIZON : LONG_HORIZON)) {
        note(candidate, source, score, state, LASTS, past);
        return;
      } else if (walk.refused != null) {
        if (!isInNewMode) {
          noteRefusal(candidate, source, score, state, walk.refused, past);
        }
        return;
      } else if (state.offset() >= meeting) {
        if (met.getInt(state) <= score) {
          return;
        }
        met.put(state, score);
      }
    }
  }

  private void noteRefusal(
      RepairCandidate candidate,
      Source source,
      int score,
      ReadState state,
      ReadToken refused,
      int past) {
    boolean hasMovedOn = refused.after().offset() > errorEnd || refused.start() > error.start();
    if (hasMovedOn && (past >= CONFIRMATION || (past > 0 && refused.type() == Lexicon.INVALID))) {
      note(candidate, source, score, state, state.offset(), past);
    } else if (source == Source.DRIFT
        && candidate.hasInserted()
        && refused.type() == Lexicon.END
        && !hasMovedOn) {
      // Brackets that were left open in several places all show at the end of the input.
      note(candidate, source, score + 1, state, LASTS, past);
    }
  }

  private void note(
      RepairCandidate candidate, Source source, int score, ReadState state, int reach, int past) {
    int total = score + (state.lines().drifts() ? DRIFT : 0);
    Ranked ranked = new Ranked(candidate, source, total, reach, past);
    if (furthest == null
        || reach > furthest.reach
        || (reach == furthest.reach && total < furthest.score)) {
      furthest = ranked;
    }
    if (cheapest == null
        || total < cheapest.score
        || (total == cheapest.score && reach > cheapest.reach)) {
      cheapest = ranked;
    }
  }

  private int nextMeeting(int offset) {
    int distance = offset - errorEnd;
    long next =
        distance < STRIDE
            ? STRIDE * (Math.floorDiv(distance, STRIDE) + 1L)
            : 2L * Integer.highestOneBit(distance);
    return (int) Math.min(Integer.MAX_VALUE, errorEnd + next);
  }
}

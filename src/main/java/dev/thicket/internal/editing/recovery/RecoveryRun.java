package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.recovery.Checkpoint.Kind;
import dev.thicket.internal.editing.recovery.Fix.Culprit;
import dev.thicket.internal.editing.recovery.RepairRanking.Ranked;
import dev.thicket.internal.editing.recovery.RepairRanking.Source;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one input from a checkpoint on, and repairs each error. It stops at the end, or where a
 * {@link Resumption} finds that the rest is known.
 */
final class RecoveryRun {
  /** The most steps for one error, and those that it gets even when the credit is spent. */
  private static final int MAX_STEPS = 12_000;

  private static final int MIN_STEPS = 200;

  /** Each token that is read adds to the credit, up to a limit. So searches take linear time. */
  static final int MAX_CREDIT = 8 * MAX_STEPS;

  private static final int CREDIT_PER_TOKEN = 40;

  /** How many repairs may go back over the same text, which keeps reading it again linear. */
  private static final int MAX_OVERLAPS = 8;

  private final Recoverer recoverer;
  private final TokenWalk walk;
  private final Resumption old;
  private final int maxErrors;
  private final SkipRepair skipping;
  private final LeafDraft leaves;
  private final List<Checkpoint> checkpoints;
  private final List<Fix> fixes;
  private ReadState state;
  private int credit;

  /** The furthest offset at which a token was refused. */
  private int frontier = -1;

  private boolean isComplete;

  RecoveryRun(Recoverer recoverer, TokenSupply supply, Resumption old, int maxErrors) {
    this.recoverer = recoverer;
    this.old = old;
    this.maxErrors = maxErrors;
    walk = new TokenWalk(supply, recoverer.vocabulary);
    skipping = new SkipRepair(walk, recoverer.completions);
    checkpoints = old.checkpointsBefore();
    fixes = old.fixesBefore();
    leaves = old.leavesBefore();
    state = checkpoints.get(checkpoints.size() - 1).state(0);
    credit = checkpoints.get(checkpoints.size() - 1).credit();
  }

  /** The repaired input, or null if the grammar has no sentence. */
  @Nullable RepairedInput run() {
    while (!isComplete) {
      state = walk.run(state, TokenWalk.BATCH, old.nextMeeting(state.offset()));
      for (int i = 0; i < walk.count; i++) {
        ReadToken token = walk.tokens[i];
        leaves.addSkipped(token.skipped());
        leaves.add(token.type(), token.start(), token.end());
      }
      credit = Math.min(MAX_CREDIT, credit + CREDIT_PER_TOKEN * walk.count);
      if (walk.refused != null) {
        if (!repair(new ReadPlace(state, walk.refused, leaves.count(), leaves.skippedCount()))) {
          return null;
        }
      } else if (walk.hasAccepted()) {
        isComplete = true;
      } else if (walk.tokens[walk.count - 1].start() < walk.tokens[walk.count - 1].end()) {
        boolean isSettled =
            state.offset() > frontier
                && StateEdits.isAtText(state.lexer())
                && StateEdits.isMovable(state.lexer());
        save(isSettled ? Kind.SETTLED : Kind.UNSETTLED, 0);
        RepairedInput joined = old.join(leaves, fixes, checkpoints);
        if (joined != null) {
          return joined;
        }
      }
    }
    return old.finish(leaves, fixes, checkpoints);
  }

  private void save(Kind kind, int horizon) {
    Checkpoint checkpoint =
        new Checkpoint(
            state,
            state.offset(),
            leaves.count(),
            leaves.skippedCount(),
            Math.max(horizon, walk.supply.takeHorizon()),
            credit,
            kind);
    checkpoints.add(checkpoint);
    state = checkpoint.state(0);
  }

  /** Returns false if there is no repair. */
  private boolean repair(ReadPlace refusal) {
    ReadHistory history = new ReadHistory(walk, checkpoints, refusal);
    frontier = Math.max(frontier, refusal.token().after().offset());
    ReadPlace open = openToken(history);
    Ranked best = fixes.size() == maxErrors ? null : search(history, open);
    RepairCandidate repair;
    if (best != null) {
      repair =
          best.source() == Source.SEVERAL_RUNS ? best.candidate().firstRun() : best.candidate();
    } else if (open != null || fixes.size() == maxErrors) {
      repair = skipping.toEnd(open != null ? open : history.wholeToken());
    } else {
      repair = skipping.from(history.wholeToken());
    }
    if (repair == null) {
      return replaceAll(history.culprit(refusal.leaf()));
    }
    boolean isByIndentation = best != null && best.source() == Source.DRIFT;
    Culprit culprit = isByIndentation ? history.blame(repair) : history.culprit(repair.site.leaf());
    apply(repair, culprit, history.oldestLeaf, refusal.state().offset());
    return true;
  }

  private @Nullable Ranked search(ReadHistory history, @Nullable ReadPlace open) {
    int budget = Math.max(MIN_STEPS, Math.min(credit, MAX_STEPS));
    RepairRanking ranking = new RepairRanking(walk, history.refusal.token(), budget);
    RepairSearch search =
        new RepairSearch(walk, recoverer.completions, recoverer.nearMatches, history, ranking);
    Ranked best = open != null ? search.runForOpenToken(open) : search.run(this::mayGoBackTo);
    credit = (int) Math.max(0, credit - Math.max(0, budget - ranking.stepsLeft()));
    return best;
  }

  /** The place of the token that caused a refusal by being open up to the end of the text. */
  private @Nullable ReadPlace openToken(ReadHistory history) {
    if (!history.hasSeenEnd()) {
      return null;
    }
    Culprit culprit = history.culprit(history.refusal.leaf());
    int index = recoverer.openToken(walk.text, culprit);
    return index < 0 ? null : history.back(culprit.index() - index);
  }

  private boolean mayGoBackTo(int offset) {
    return fixes.size() < MAX_OVERLAPS
        || fixes.get(fixes.size() - MAX_OVERLAPS).refusedAt() <= offset;
  }

  /**
   * Replaces the whole input by a shortest sentence. This is for a parser whose resolved conflicts
   * have let it read a prefix that it cannot complete.
   */
  private boolean replaceAll(Culprit last) {
    ReadState start = checkpoints.get(0).state(0);
    RepairCandidate sentence = skipping.toEnd(new ReadPlace(start, walk.next(start), 0, 0));
    if (sentence == null) {
      return false;
    }
    Culprit first = fixes.isEmpty() ? last : fixes.get(0).culprit();
    fixes.clear();
    checkpoints.subList(1, checkpoints.size()).clear();
    apply(sentence, first.atStart(), 0, 0);
    return true;
  }

  private void apply(RepairCandidate repair, Culprit culprit, int oldestLeaf, int refusedAt) {
    ReadPlace site = repair.site;
    int horizon = 0;
    while (checkpoints.get(checkpoints.size() - 1).leaf() > site.leaf()) {
      horizon = Math.max(horizon, checkpoints.remove(checkpoints.size() - 1).horizon());
    }
    leaves.truncate(site.leaf(), site.skipped());
    List<RepairStep> edits = new ArrayList<>();
    IntList missing = new IntArrayList();
    for (RepairStep step : repair.steps()) {
      leaves.addSkipped(step.skipped());
      switch (step.action()) {
        case KEEP -> leaves.add(step.type(), step.start(), step.end());
        case DELETE -> {
          leaves.addDeleted(step.start(), step.end());
          edits.add(step);
        }
        case INSERT -> edits.add(insert(step, missing));
      }
    }
    Fix fix = new Fix(culprit, new Fix.Extent(site.leaf(), oldestLeaf, refusedAt), edits, missing);
    fixes.add(fixes.size() == maxErrors ? fixes.remove(maxErrors - 1).andThen(fix) : fix);
    state = repair.state;
    isComplete = repair.isComplete();
    if (!isComplete) {
      save(Kind.FLOOR, horizon);
    }
  }

  /** A missing token stands right after the leaf before it, as a forgotten semicolon would. */
  private RepairStep insert(RepairStep step, IntList missing) {
    int offset = leaves.lastEnd(step.start());
    for (int piece : recoverer.vocabulary.spelling(step.type())) {
      missing.add(leaves.count());
      leaves.add(piece, offset, offset);
    }
    return RepairStep.insertion(step.type(), offset);
  }
}

package dev.thicket.internal.trace;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the {@link Contenders} of a label for one input, by reading the older labels in them
 * as far as it takes. That is quick for local ambiguity. It gives up once it has done work in
 * proportion to the input, since the packed forest has the better worst case.
 */
final class Arbiter {
  /** No script could be picked. */
  static final int UNDECIDED = -1;

  private static final int WORK_PER_TOKEN = 16;
  private static final int[] NOTHING = {};

  /** A label whose scripts before {@code challenger} have been compared. */
  private static final class Contest {
    final long label;
    final int[][] scripts;
    int best;
    int challenger = 1;
    @Nullable Comparison comparison;

    Contest(long label, int[][] scripts) {
      this.label = label;
      this.scripts = scripts;
    }
  }

  private final Trace trace;
  private final Labels labels;
  private final Long2IntMap winners = new Long2IntOpenHashMap();

  /** Each contest waits for the one above it. */
  private final Deque<Contest> contests = new ArrayDeque<>();

  private long budget;

  Arbiter(Trace trace) {
    this.trace = trace;
    labels = new Labels(trace);
    budget = WORK_PER_TOKEN * (trace.tokenCount + 64L);
    winners.defaultReturnValue(UNDECIDED);
  }

  /**
   * The index of a label's preferred script, or {@link #UNDECIDED}, after which it is of no use.
   */
  int winner(long label) {
    if (!winners.containsKey(label)) {
      contests.push(new Contest(label, scripts(label)));
    }
    while (!contests.isEmpty()) {
      if (--budget < 0 || !advance(contests.getFirst())) {
        return UNDECIDED;
      }
    }
    return winners.get(label);
  }

  private boolean advance(Contest contest) {
    int[][] scripts = contest.scripts;
    if (contest.challenger >= scripts.length) {
      winners.put(contests.pop().label, contest.best);
      return scripts.length > 0;
    }
    if (contest.comparison == null) {
      contest.comparison =
          new Comparison(
              trace.closures,
              scripts[contest.best],
              scripts[contest.challenger],
              Labels.step(contest.label));
    }
    Comparison.Outcome outcome = contest.comparison.advance();
    if (outcome == Comparison.Outcome.AT_INPUT) {
      readInput(contest.comparison);
      return true;
    }
    if (outcome == Comparison.Outcome.SECOND) {
      contest.best = contest.challenger;
    }
    contest.challenger++;
    contest.comparison = null;
    return outcome != Comparison.Outcome.UNDECIDED;
  }

  /** Of two different labels the later is entered, since it may begin with the earlier. */
  private void readInput(Comparison comparison) {
    long first = label(comparison.first);
    long second = label(comparison.second);
    if (first == second) {
      comparison.skipBoth();
      return;
    }
    Choices side = first > second ? comparison.first : comparison.second;
    long label = Math.max(first, second);
    if (label == Labels.IDENTITY) {
      side.enter(NOTHING, 0);
      return;
    }
    int[][] scripts = scripts(label);
    int winner = scripts.length == 1 ? 0 : winners.get(label);
    if (winner == UNDECIDED) {
      contests.push(new Contest(label, scripts));
    } else {
      side.enter(scripts[winner], Labels.step(label));
    }
  }

  /** The label at which a side has halted; below all labels if it has not. */
  private long label(Choices side) {
    return side.peek() == Choices.AT_INPUT
        ? labels.origin(side.step(), side.input())
        : Long.MIN_VALUE;
  }

  private int[][] scripts(long label) {
    return Contenders.of(trace.step(Labels.step(label)), Labels.index(label), trace.closures)
        .scripts;
  }
}

package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.trace.Trace;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the {@link Contenders} of an annotation for one input, by reading the older
 * annotations in them as far as it takes. That is quick for local ambiguity. It gives up once it
 * has done work in proportion to the input, since the packed forest has the better worst case.
 */
final class Arbiter {
  /** No script could be picked. */
  static final int UNDECIDED = -1;

  private static final int WORK_PER_TOKEN = 16;
  private static final int[] NOTHING = {};

  /** An annotation whose scripts before {@code challenger} have been compared. */
  private static final class Contest {
    final long annotation;
    final int[][] scripts;
    int best;
    int challenger = 1;
    @Nullable ScriptComparison comparison;

    Contest(long annotation, int[][] scripts) {
      this.annotation = annotation;
      this.scripts = scripts;
    }
  }

  private final Trace trace;
  private final TreeMemo memo;
  private final AnnotationOrigins annotations;
  private final Long2IntMap winners = new Long2IntOpenHashMap();

  /** Each contest waits for the one above it. */
  private final Deque<Contest> contests = new ArrayDeque<>();

  private long budget;

  Arbiter(Trace trace, TreeMemo memo) {
    this.memo = memo;
    this.trace = trace;
    annotations = new AnnotationOrigins(trace);
    budget = WORK_PER_TOKEN * (trace.tokenCount + 64L);
    winners.defaultReturnValue(UNDECIDED);
  }

  /**
   * The index of an annotation's preferred script, or {@link #UNDECIDED}, after which it is of no
   * use.
   */
  int winner(long annotation) {
    if (!winners.containsKey(annotation)) {
      contests.push(new Contest(annotation, scripts(annotation)));
    }
    while (!contests.isEmpty()) {
      if (--budget < 0 || !advance(contests.getFirst())) {
        return UNDECIDED;
      }
    }
    return winners.get(annotation);
  }

  private boolean advance(Contest contest) {
    int[][] scripts = contest.scripts;
    if (contest.challenger >= scripts.length) {
      winners.put(contests.pop().annotation, contest.best);
      return scripts.length > 0;
    }
    if (contest.comparison == null) {
      contest.comparison =
          new ScriptComparison(
              trace.closures,
              scripts[contest.best],
              scripts[contest.challenger],
              AnnotationOrigins.step(contest.annotation));
    }
    ScriptComparison.Outcome outcome = contest.comparison.advance();
    if (outcome == ScriptComparison.Outcome.AT_INPUT) {
      readInput(contest.comparison);
      return true;
    }
    if (outcome == ScriptComparison.Outcome.SECOND) {
      contest.best = contest.challenger;
    }
    contest.challenger++;
    contest.comparison = null;
    return outcome != ScriptComparison.Outcome.UNDECIDED;
  }

  /** Of two different annotations the later is entered, since it may begin with the earlier. */
  private void readInput(ScriptComparison comparison) {
    long first = annotation(comparison.first);
    long second = annotation(comparison.second);
    if (first == second) {
      comparison.skipBoth();
      return;
    }
    ScriptCursor side = first > second ? comparison.first : comparison.second;
    long annotation = Math.max(first, second);
    if (annotation == AnnotationOrigins.IDENTITY) {
      side.enter(NOTHING, 0);
      return;
    }
    int[][] scripts = scripts(annotation);
    int winner = scripts.length == 1 ? 0 : winners.get(annotation);
    if (winner == UNDECIDED) {
      contests.push(new Contest(annotation, scripts));
    } else {
      side.enter(scripts[winner], AnnotationOrigins.step(annotation));
    }
  }

  /** The annotation at which a side has halted; below all annotations if it has not. */
  private long annotation(ScriptCursor side) {
    return side.peek() == ScriptCursor.AT_INPUT
        ? annotations.origin(side.step(), side.input())
        : Long.MIN_VALUE;
  }

  private int[][] scripts(long annotation) {
    int step = AnnotationOrigins.step(annotation);
    return memo.scripts(trace.numbers[step], trace.step(step), AnnotationOrigins.index(annotation));
  }
}

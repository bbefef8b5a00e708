package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.trace.Trace;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the {@link Contenders} of an annotation for one input, by reading the older
 * annotations in them as far as it takes. That is quick for local ambiguity. It gives up once it
 * has done work in proportion to the input, since a descent is then the quicker way.
 */
final class Arbiter {
  /**
   * The index of an annotation's preferred script.
   *
   * @param earliestStep the steps from this one on decide it; -1 if the start of input plays a part
   */
  record Verdict(int winner, int earliestStep) {}

  /** A step costs about as much as a descent spends on a token. */
  private static final int TOKENS_PER_STEP = 4;

  private static final int FREE_STEPS = 256;
  private static final int[] NOTHING = {};

  /** An annotation whose scripts before {@code challenger} have been compared. */
  private static final class Contest {
    final long annotation;
    final int[][] scripts;
    int earliestStep;
    int best;
    int challenger = 1;
    @Nullable ScriptComparison comparison;

    Contest(long annotation, int[][] scripts) {
      this.annotation = annotation;
      this.scripts = scripts;
      earliestStep = AnnotationOrigins.step(annotation);
    }
  }

  private final Trace trace;
  private final TreeMemo memo;
  private final Allowance allowance;
  private final AnnotationOrigins annotations;
  private final Long2ObjectMap<Verdict> verdicts = new Long2ObjectOpenHashMap<>();

  /** Each contest waits for the one above it. */
  private final Deque<Contest> contests = new ArrayDeque<>();

  private long budget;

  Arbiter(Trace trace, TreeMemo memo, Allowance allowance) {
    this.allowance = allowance;
    this.memo = memo;
    this.trace = trace;
    annotations = new AnnotationOrigins(trace);
    budget = (long) FREE_STEPS + trace.tokenCount / TOKENS_PER_STEP;
  }

  /** Null if no script could be picked, after which the arbiter is of no use. */
  @Nullable Verdict verdict(long annotation) {
    if (!verdicts.containsKey(annotation)) {
      contests.push(new Contest(annotation, scripts(annotation)));
    }
    while (!contests.isEmpty()) {
      if (--budget < 0 || !allowance.pay(Allowance.CONTEST_STEP) || !advance(contests.getFirst())) {
        return null;
      }
    }
    return verdicts.get(annotation);
  }

  private boolean advance(Contest contest) {
    int[][] scripts = contest.scripts;
    if (contest.challenger >= scripts.length) {
      verdicts.put(contests.pop().annotation, new Verdict(contest.best, contest.earliestStep));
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
      readInput(contest, contest.comparison);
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
  private void readInput(Contest contest, ScriptComparison comparison) {
    if (comparison.bothAtSameInput()) {
      comparison.skipBoth();
      return;
    }
    long first = annotation(comparison.first);
    long second = annotation(comparison.second);
    if (first == second) {
      comparison.skipBoth();
      return;
    }
    ScriptCursor side = first > second ? comparison.first : comparison.second;
    long annotation = Math.max(first, second);
    contest.earliestStep = Math.min(contest.earliestStep, AnnotationOrigins.step(annotation));
    if (annotation == AnnotationOrigins.IDENTITY) {
      side.enter(NOTHING, 0);
      return;
    }
    int[][] scripts = scripts(annotation);
    int step = AnnotationOrigins.step(annotation);
    Verdict verdict = scripts.length == 1 ? new Verdict(0, step) : verdicts.get(annotation);
    if (verdict == null) {
      contests.push(new Contest(annotation, scripts));
    } else {
      contest.earliestStep = Math.min(contest.earliestStep, verdict.earliestStep());
      side.enter(scripts[verdict.winner()], step);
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

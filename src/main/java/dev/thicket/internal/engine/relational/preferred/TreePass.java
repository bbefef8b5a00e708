package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Follows the preferred derivation through a memoized trace, from the accepting annotation back to
 * the start, and finds the program of each token.
 */
public final class TreePass {
  private final Trace trace;
  private final TreeMemo memo;
  private final Allowance allowance;
  private final Pushdown stack = new Pushdown(LiveSets.ACCEPTING);
  private @Nullable Arbiter arbiter;

  private TreePass(Trace trace, Allowance allowance) {
    this.allowance = allowance;
    this.trace = trace;
    memo = trace.catalog.memo(TreeMemo.class, TreeMemo::new);
  }

  /** The preferred tree, or null if this pass cannot tell within an allowance which that is. */
  public static @Nullable FlatTree preferred(Trace trace, Allowance allowance, TreeBuilder out) {
    if (!trace.isMemoized()) {
      return null;
    }
    int[] programs = Trace.NOTES.take(trace.stepCount);
    TreePass pass = new TreePass(trace, allowance);
    boolean isDecided = pass.run(programs);
    if (isDecided) {
      new ProgramPlayer(trace.closures, pass.memo.programs, out).play(programs, trace.stepCount);
    }
    Trace.NOTES.give(programs);
    return isDecided ? out.build() : null;
  }

  /** Fills in the programs, or says false if it cannot tell the derivation. */
  private boolean run(int[] programs) {
    int step = trace.stepCount - 1;
    while ((step = stack.readBackwards(memo.moves, trace.numbers, step, -1, programs)) >= 0) {
      Move known = memo.byEarlierSteps.find(trace, step, stack);
      Move move = known != null ? known : compute(step);
      if (move == null) {
        return false;
      }
      stack.make(move);
      programs[step--] = move.note();
    }
    return true;
  }

  private @Nullable Move compute(int step) {
    Interrupts.check();
    Substitution phase = trace.step(step);
    int[] left = stack.top(phase.outputWidths.length);
    int[] live = memo.liveOutputs(phase, left);
    int[] winners = new int[live.length];
    int[][] chosen = new int[live.length][];
    boolean isContested = false;
    int lookBack = 0;
    for (int i = 0; i < winners.length; i++) {
      int[][] scripts = memo.scripts(trace.numbers[step], phase, live[i]);
      if (scripts.length != 1) {
        if (arbiter == null) {
          arbiter = new Arbiter(trace, memo, allowance);
        }
        Arbiter.Verdict verdict = arbiter.verdict(AnnotationOrigins.output(step, live[i]));
        if (verdict == null) {
          return null;
        }
        isContested = true;
        winners[i] = verdict.winner();
        lookBack = Math.max(lookBack, step - verdict.earliestStep());
      }
      chosen[i] = scripts[winners[i]];
    }
    if (!isContested) {
      return allowance.pay(Allowance.PROGRAM)
          ? memo.learn(trace.numbers[step], phase, left, chosen)
          : null;
    }
    Move move = memo.contested(trace.numbers[step], phase, live, winners, chosen);
    if (lookBack <= Math.min(step, ContestedMoves.MAX_LOOK_BACK)) {
      memo.byEarlierSteps.add(trace, step, stack, lookBack, move);
    }
    return move;
  }
}

package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.SmallCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Script}s of an output of one phase that can be the preferred one, for some values of
 * the inputs. Most ambiguity is settled here, once for all inputs, and leaves one script.
 */
final class Contenders {
  /** With more than this, comparing on the packed forest is the cheaper way. */
  private static final int MAX_SCRIPTS = 32;

  private static final int[] EMPTY = {};

  /** The scripts of an annotation that a term does not have. */
  private static final int[][] ABSENT = {EMPTY};

  private static final int[][] UNDECIDED = {};

  private Contenders() {}

  /**
   * The scripts of an annotation. There are none if only the packed forest can tell, as on a cycle.
   * The sums of one phase nest only four deep.
   */
  static int[][] of(Substitution phase, int annotation, Closures closures) {
    if (annotation < 0) {
      return annotation == Substitution.NO_ANNOTATION
          ? ABSENT
          : new int[][] {{Script.of(Script.INPUT, ~annotation)}};
    }
    int[][] sum = UNDECIDED;
    for (int term = phase.firstTerm(annotation); term < phase.firstTerm(annotation + 1); term++) {
      int[][] outers = of(phase, phase.outer(term), closures);
      int[][] inners = of(phase, phase.inner(term), closures);
      if (outers.length == 0 || inners.length == 0) {
        return UNDECIDED;
      }
      for (int[] outer : outers) {
        for (int[] inner : inners) {
          int[] script = wrap(outer, phase.wrap(term), inner, phase.hole(term), closures);
          if (script == null || sum.length == MAX_SCRIPTS) {
            return UNDECIDED;
          }
          sum = sum.length == 0 ? new int[][] {script} : contend(sum, script, closures);
        }
      }
    }
    return sum;
  }

  /** Those of some scripts and one more that lose to none of the others. */
  private static int[][] contend(int[][] others, int[] script, Closures closures) {
    List<int[]> left = new ArrayList<>(Arrays.asList(others));
    for (int i = others.length - 1; i >= 0; i--) {
      ScriptComparison.Outcome outcome = ScriptComparison.ofAnyInputs(closures, others[i], script);
      if (outcome == ScriptComparison.Outcome.FIRST) {
        return left.toArray(new int[left.size()][]);
      } else if (outcome == ScriptComparison.Outcome.SECOND) {
        left.remove(i);
      }
    }
    left.add(script);
    return left.toArray(new int[left.size()][]);
  }

  /**
   * The preferred derivation of a term, given the scripts of its annotations; null if there is no
   * one such.
   */
  private static int @Nullable [] wrap(
      int[] outer, Wrap wrap, int[] inner, int hole, Closures closures) {
    if (wrap instanceof Wrap.Shift shift) {
      return climb(EMPTY, shift.above(), new int[] {Script.of(Script.SHIFT, shift.shift().id())});
    } else if (wrap instanceof Wrap.Nest nest) {
      return climb(outer, nest.climb(), inner);
    } else if (wrap instanceof Wrap.Return back) {
      int[] closed = Arrays.copyOf(inner, inner.length + 1);
      closed[inner.length] = Script.of(Script.CLOSE, hole);
      int[] call =
          climb(new int[] {Script.of(Script.CALL, back.call().id())}, back.below(), closed);
      return call == null || closures.nulling().count(hole) == SmallCounts.TOO_MANY
          ? null
          : climb(EMPTY, back.above(), call);
    }
    return inner;
  }

  /** The preferred path of a climb between two scripts; null if there is no one such. */
  private static int @Nullable [] climb(int[] before, Climb climb, int[] after) {
    int[] path = climb.preferred();
    if (path == null) {
      return null;
    }
    int[] script = Arrays.copyOf(before, before.length + path.length + after.length);
    int at = before.length;
    for (int rung : path) {
      script[at++] =
          Script.of(
              Rung.isViaCallee(rung) ? Script.TAIL_CALL : Script.NULL_CALL, Rung.callId(rung));
    }
    System.arraycopy(after, 0, script, at, after.length);
    return script;
  }
}

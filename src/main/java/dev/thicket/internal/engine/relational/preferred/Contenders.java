package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Closures;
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

  private final Substitution phase;
  private final Closures closures;

  /** The scripts of each sum that is needed, once they have been found. */
  private final int[][][] ofSums;

  private Contenders(Substitution phase, Closures closures) {
    this.phase = phase;
    this.closures = closures;
    ofSums = new int[phase.sumCount()][][];
  }

  /** The scripts of an output. There are none if only the packed forest can tell, as on a cycle. */
  static int[][] of(Substitution phase, int output, Closures closures) {
    Contenders contenders = new Contenders(phase, closures);
    int annotation = phase.outputs[output];
    boolean[] isNeeded = sumsIn(phase, annotation);
    for (int sum = 0; sum <= annotation; sum++) {
      if (isNeeded[sum]) {
        contenders.ofSums[sum] = contenders.find(sum);
      }
    }
    return contenders.scripts(annotation);
  }

  /** Marks the sums that an annotation is made of, itself included. */
  private static boolean[] sumsIn(Substitution phase, int annotation) {
    boolean[] marks = new boolean[phase.sumCount()];
    mark(marks, annotation);
    for (int sum = annotation; sum >= 0; sum--) {
      for (int term = phase.firstTerm(sum); marks[sum] && term < phase.firstTerm(sum + 1); term++) {
        mark(marks, phase.outer(term));
        mark(marks, phase.inner(term));
      }
    }
    return marks;
  }

  private static void mark(boolean[] sums, int annotation) {
    if (annotation >= 0) {
      sums[annotation] = true;
    }
  }

  private int[][] scripts(int annotation) {
    if (annotation >= 0) {
      return ofSums[annotation];
    }
    return annotation == Substitution.NO_ANNOTATION
        ? ABSENT
        : new int[][] {{Script.of(Script.INPUT, ~annotation)}};
  }

  private int[][] find(int annotation) {
    int[][] sum = UNDECIDED;
    for (int term = phase.firstTerm(annotation); term < phase.firstTerm(annotation + 1); term++) {
      int[][] outers = scripts(phase.outer(term));
      int[][] inners = scripts(phase.inner(term));
      if (outers.length == 0 || inners.length == 0) {
        return UNDECIDED;
      }
      for (int[] outer : outers) {
        for (int[] inner : inners) {
          int[] script = wrap(outer, phase.wrap(term), inner, phase.hole(term));
          if (script == null || sum.length == MAX_SCRIPTS) {
            return UNDECIDED;
          }
          sum = sum.length == 0 ? new int[][] {script} : contend(sum, script);
        }
      }
    }
    return sum;
  }

  /** Those of some scripts and one more that lose to none of the others. */
  private int[][] contend(int[][] others, int[] script) {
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
  private int @Nullable [] wrap(int[] outer, Wrap wrap, int[] inner, int hole) {
    int[] above = EMPTY;
    int[] below = EMPTY;
    int[] transition = EMPTY;
    int[] close = EMPTY;
    if (wrap instanceof Wrap.Shift shift) {
      above = shift.above().preferred();
      transition = new int[] {Script.of(Script.SHIFT, shift.shift().id())};
    } else if (wrap instanceof Wrap.Nest nest) {
      above = nest.climb().preferred();
    } else if (wrap instanceof Wrap.Return back) {
      above =
          closures.nulling().count(hole) == SmallCounts.TOO_MANY ? null : back.above().preferred();
      transition = new int[] {Script.of(Script.CALL, back.call().id())};
      below = back.below().preferred();
      close = new int[] {Script.of(Script.CLOSE, hole)};
    }
    return above == null || below == null
        ? null
        : join(outer, Script.ofRungs(above), transition, Script.ofRungs(below), inner, close);
  }

  private static int[] join(int[]... parts) {
    int length = 0;
    for (int[] part : parts) {
      length += part.length;
    }
    int[] all = new int[length];
    int at = 0;
    for (int[] part : parts) {
      if (part.length > 0) {
        System.arraycopy(part, 0, all, at, part.length);
        at += part.length;
      }
    }
    return all;
  }
}

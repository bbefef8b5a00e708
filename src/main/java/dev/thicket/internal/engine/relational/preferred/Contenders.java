package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.engine.relational.closure.Wrap;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@link Script}s of an output of one phase that can be the preferred one, for some values of
 * the inputs. Most ambiguity is settled here, once for all inputs, and leaves one script.
 */
final class Contenders {
  /** With more than this, comparing on the packed forest is the cheaper way. */
  private static final int MAX_SCRIPTS = 32;

  /** None if only the packed forest can tell, as on a cycle. */
  final int[][] scripts;

  Contenders(Substitution phase, int output, Closures closures) {
    scripts = expand(phase, phase.outputs[output], closures).toArray(new int[0][]);
  }

  /** An annotation's scripts. The sums of one phase nest only four deep. */
  private static List<int[]> expand(Substitution phase, int annotation, Closures closures) {
    if (annotation < 0) {
      return List.of(
          annotation == Substitution.NO_ANNOTATION
              ? new int[0]
              : new int[] {Script.of(Script.INPUT, ~annotation)});
    }
    List<int[]> sum = new ArrayList<>();
    for (int term = phase.firstTerm(annotation); term < phase.firstTerm(annotation + 1); term++) {
      List<int[]> outers = expand(phase, phase.outer(term), closures);
      List<int[]> inners = expand(phase, phase.inner(term), closures);
      if (outers.isEmpty() || inners.isEmpty()) {
        return List.of();
      }
      for (int[] outer : outers) {
        for (int[] inner : inners) {
          IntArrayList script = new IntArrayList(outer);
          if (!wrap(phase.wrap(term), phase.hole(term), inner, closures, script)
              || sum.size() == MAX_SCRIPTS) {
            return List.of();
          }
          contend(sum, script.toIntArray(), closures);
        }
      }
    }
    return sum;
  }

  private static void contend(List<int[]> others, int[] script, Closures closures) {
    for (int i = others.size() - 1; i >= 0; i--) {
      ScriptComparison.Outcome outcome =
          ScriptComparison.ofAnyInputs(closures, others.get(i), script);
      if (outcome == ScriptComparison.Outcome.FIRST) {
        return;
      } else if (outcome == ScriptComparison.Outcome.SECOND) {
        others.remove(i);
      }
    }
    others.add(script);
  }

  /** Appends the preferred derivation of a wrap around a script; false if there is no one such. */
  private static boolean wrap(
      Wrap wrap, int hole, int[] inner, Closures closures, IntArrayList out) {
    boolean decided = true;
    if (wrap instanceof Wrap.Shift shift) {
      decided = climb(shift.above(), out);
      out.add(Script.of(Script.SHIFT, shift.shift().id()));
    } else if (wrap instanceof Wrap.Nest nest) {
      decided = climb(nest.climb(), out);
    } else if (wrap instanceof Wrap.Return back) {
      decided = climb(back.above(), out) && closures.nulling().count(hole) != SmallCounts.TOO_MANY;
      out.add(Script.of(Script.CALL, back.call().id()));
      decided &= climb(back.below(), out);
    }
    out.addElements(out.size(), inner);
    if (wrap instanceof Wrap.Return) {
      out.add(Script.of(Script.CLOSE, hole));
    }
    return decided;
  }

  private static boolean climb(Climb climb, IntArrayList out) {
    List<Rung> path = climb.preferred();
    if (path == null) {
      return false;
    }
    for (Rung rung : path) {
      out.add(Script.of(rung.viaCallee() ? Script.TAIL_CALL : Script.NULL_CALL, rung.call().id()));
    }
    return true;
  }
}

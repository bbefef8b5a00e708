package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.util.EquivalentStates;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Merges the {@link EquivalentStates} of a production: those with the same steps in order. */
final class StateMerger {
  private StateMerger() {}

  /**
   * The merged states. Both they and the given ones are numbered breadth first, and each lies on a
   * path from the start to an end.
   */
  static List<List<Step>> merge(List<List<Step>> states) {
    if (isChain(states)) {
      return states;
    }
    Map<IntList, Integer> colorOfSignature = new HashMap<>();
    int[] colors = new int[states.size()];
    int[] firstEdges = new int[states.size() + 1];
    IntArrayList targets = new IntArrayList();
    for (int state = 0; state < colors.length; state++) {
      IntList signature = new IntArrayList();
      for (Step step : states.get(state)) {
        addAllButTarget(step, signature);
        if (step.kind() != Step.Kind.END) {
          targets.add(step.target());
        }
      }
      Integer color = colorOfSignature.putIfAbsent(signature, state);
      colors[state] = color == null ? state : color;
      firstEdges[state + 1] = targets.size();
    }
    return colorOfSignature.size() == states.size()
        ? states
        : quotient(states, EquivalentStates.classes(colors, firstEdges, targets.elements()));
  }

  /** Whether there is only one path, on which no two states are equally far from the end. */
  private static boolean isChain(List<List<Step>> states) {
    for (List<Step> steps : states) {
      if (steps.size() > 1) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the first state of each class. */
  private static List<List<Step>> quotient(List<List<Step>> states, int[] classes) {
    List<List<Step>> merged = new ArrayList<>();
    for (int state = 0; state < classes.length; state++) {
      if (classes[state] == merged.size()) {
        List<Step> steps = new ArrayList<>(states.get(state).size());
        for (Step step : states.get(state)) {
          boolean ends = step.kind() == Step.Kind.END;
          steps.add(ends ? step : step.renumbered(step.symbol(), classes[step.target()]));
        }
        merged.add(steps);
      }
    }
    return merged;
  }

  /** Appends numbers that are equal exactly for equal lists of steps, and are cheaper to hash. */
  static void addSignature(List<Step> steps, IntList signature) {
    signature.add(steps.size());
    for (Step step : steps) {
      addAllButTarget(step, signature);
      signature.add(step.target());
    }
  }

  private static void addAllButTarget(Step step, IntList signature) {
    signature.add(step.descends() ? 2 : step.kind() == Step.Kind.CALL ? 1 : 0);
    signature.add(step.symbol());
    signature.add(step.field());
    signature.add(step.shownAs());
  }
}

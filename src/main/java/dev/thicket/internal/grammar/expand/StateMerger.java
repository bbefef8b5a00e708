package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Merges the states of a production that have the same steps in the same order. */
final class StateMerger {
  private StateMerger() {}

  /** Merges until no two states are equal. The states must be trim and numbered breadth first. */
  static List<List<Step>> merge(List<List<Step>> states) {
    List<List<Step>> current = states;
    while (!isChain(current)) {
      List<List<Step>> merged = mergeOnce(current);
      if (merged.size() == current.size()) {
        break;
      }
      current = merged;
    }
    return current;
  }

  private static boolean isChain(List<List<Step>> states) {
    for (List<Step> steps : states) {
      if (steps.size() > 1) {
        return false;
      }
    }
    return true;
  }

  /** Sweeps from the far end, so that equal tails of any length merge at once. */
  private static List<List<Step>> mergeOnce(List<List<Step>> states) {
    int[] representative = new int[states.size()];
    for (int state = 0; state < representative.length; state++) {
      representative[state] = state;
    }
    Map<IntList, Integer> seen = new HashMap<>();
    for (int state = states.size() - 1; state >= 0; state--) {
      IntList signature = new IntArrayList();
      addSignature(retarget(states.get(state), target -> representative[target]), signature);
      Integer equal = seen.putIfAbsent(signature, state);
      if (equal != null) {
        representative[state] = equal;
      }
    }
    if (seen.size() == states.size()) {
      return states;
    }
    Renumbering kept = new Renumbering(states.size());
    List<List<Step>> merged = new ArrayList<>();
    kept.number(representative[0]);
    while (merged.size() < kept.size()) {
      List<Step> steps = states.get(kept.original(merged.size()));
      merged.add(retarget(steps, target -> kept.number(representative[target])));
    }
    return merged;
  }

  private static List<Step> retarget(List<Step> steps, IntUnaryOperator targets) {
    List<Step> result = new ArrayList<>(steps.size());
    for (Step step : steps) {
      int target = step.kind() == Step.Kind.END ? step.target() : targets.applyAsInt(step.target());
      result.add(target == step.target() ? step : step.renumbered(step.symbol(), target));
    }
    return result;
  }

  /** Appends numbers that are equal exactly for equal lists of steps, and are cheaper to hash. */
  static void addSignature(List<Step> steps, IntList signature) {
    signature.add(steps.size());
    for (Step step : steps) {
      signature.add(step.descends() ? 2 : step.kind() == Step.Kind.CALL ? 1 : 0);
      signature.add(step.symbol());
      signature.add(step.target());
      signature.add(step.field());
      signature.add(step.shownAs());
    }
  }
}

package dev.thicket.internal.rtn;

import dev.thicket.internal.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Merges the states that have equal lists of transitions to merged states, across all rules, by
 * Moore's partition refinement. Order and labels are compared too, so derivations are kept.
 */
final class Refinement {
  private Refinement() {}

  /** The merged states, numbered by first occurrence, with their transitions numbered in order. */
  static List<List<Transition>> refine(List<List<Transition>> states) {
    int[] blocks = new int[states.size()];
    int blockCount = 1;
    while (true) {
      Interrupts.check();
      Object2IntMap<int[]> numbers = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
      int[] finer = new int[blocks.length];
      for (int state = 0; state < blocks.length; state++) {
        int[] signature = signature(states.get(state), blocks);
        numbers.putIfAbsent(signature, numbers.size());
        finer[state] = numbers.getInt(signature);
      }
      if (numbers.size() == blockCount) {
        return quotient(states, finer);
      }
      blocks = finer;
      blockCount = numbers.size();
    }
  }

  private static int[] signature(List<Transition> transitions, int[] blocks) {
    IntArrayList signature = new IntArrayList(6 * transitions.size());
    for (Transition original : transitions) {
      Transition transition = renumber(original, 0, 0, blocks);
      signature.add(transition.isCall() ? ~transition.symbol() : transition.symbol());
      signature.add(transition.target());
      signature.add(transition.production());
      signature.add(transition.field());
      signature.add(transition.shownAs());
    }
    return signature.toIntArray();
  }

  private static List<List<Transition>> quotient(List<List<Transition>> states, int[] blocks) {
    List<List<Transition>> merged = new ArrayList<>();
    int id = 0;
    for (int state = 0; state < blocks.length; state++) {
      if (blocks[state] == merged.size()) {
        List<Transition> transitions = new ArrayList<>();
        for (Transition transition : states.get(state)) {
          transitions.add(renumber(transition, id++, blocks[state], blocks));
        }
        merged.add(List.copyOf(transitions));
      }
    }
    return merged;
  }

  private static Transition renumber(Transition t, int id, int source, int[] blocks) {
    int symbol = t.isCall() ? blocks[t.symbol()] : t.symbol();
    int target = t.isEnd() ? Transition.NONE : blocks[t.target()];
    return new Transition(
        id, source, t.kind(), symbol, target, t.production(), t.field(), t.shownAs());
  }
}

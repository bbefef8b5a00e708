package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.EquivalentStates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges the {@link EquivalentStates} of a network, across all rules. The order of transitions and
 * their productions, fields and shown types are compared too, so every derivation is kept.
 */
final class NetworkMinimizer {
  private NetworkMinimizer() {}

  /** The merged states, numbered by first occurrence, with their transitions numbered in order. */
  static List<List<Transition>> refine(List<List<Transition>> states) {
    Map<IntList, Integer> colorOfSignature = new HashMap<>();
    int[] colors = new int[states.size()];
    int[] firstEdges = new int[states.size() + 1];
    IntArrayList targets = new IntArrayList();
    for (int state = 0; state < colors.length; state++) {
      Integer color = colorOfSignature.putIfAbsent(signature(states.get(state)), state);
      colors[state] = color == null ? state : color;
      for (Transition transition : states.get(state)) {
        if (transition.isCall()) {
          targets.add(transition.symbol());
        }
        if (!transition.isEnd()) {
          targets.add(transition.target());
        }
      }
      firstEdges[state + 1] = targets.size();
    }
    return quotient(states, EquivalentStates.classes(colors, firstEdges, targets.elements()));
  }

  /** All that some transitions say, apart from the states that they call and lead to. */
  private static IntList signature(List<Transition> transitions) {
    IntList signature = new IntArrayList();
    for (Transition transition : transitions) {
      signature.add(transition.isCall() ? 1 : 0);
      signature.add(transition.isShift() ? transition.symbol() : Transition.NONE);
      signature.add(transition.production());
      signature.add(transition.field());
      signature.add(transition.shownAs());
    }
    return signature;
  }

  private static List<List<Transition>> quotient(List<List<Transition>> states, int[] classes) {
    List<List<Transition>> merged = new ArrayList<>();
    int id = 0;
    for (int state = 0; state < classes.length; state++) {
      if (classes[state] == merged.size()) {
        List<Transition> transitions = new ArrayList<>();
        for (Transition transition : states.get(state)) {
          transitions.add(renumber(transition, id++, classes[state], classes));
        }
        merged.add(List.copyOf(transitions));
      }
    }
    return merged;
  }

  private static Transition renumber(Transition t, int id, int source, int[] classes) {
    int symbol = t.isCall() ? classes[t.symbol()] : t.symbol();
    int target = t.isEnd() ? Transition.NONE : classes[t.target()];
    return new Transition(
        id, source, t.kind(), symbol, target, t.production(), t.field(), t.shownAs());
  }
}

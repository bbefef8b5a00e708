package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges the states that have equal lists of transitions to merged states, across all rules, by
 * Moore's partition refinement. Order and labels are compared too, so derivations are kept.
 */
final class NetworkMinimizer {
  /** The integers of a transition in a signature, of which the first two are states. */
  private static final int WIDTH = 6;

  private NetworkMinimizer() {}

  /** The merged states, numbered by first occurrence, with their transitions numbered in order. */
  static List<List<Transition>> refine(List<List<Transition>> states) {
    int[][] signatures = new int[states.size()][];
    for (int state = 0; state < signatures.length; state++) {
      signatures[state] = signature(states.get(state));
    }
    int[] blocks = new int[states.size()];
    int blockCount = 1;
    while (true) {
      Interrupts.check();
      Map<IntList, Integer> numbers = new HashMap<>(2 * blocks.length);
      int[] finer = new int[blocks.length];
      for (int state = 0; state < blocks.length; state++) {
        Integer known = numbers.putIfAbsent(withBlocks(signatures[state], blocks), numbers.size());
        finer[state] = known == null ? numbers.size() - 1 : known;
      }
      if (numbers.size() == blockCount) {
        return quotient(states, finer);
      }
      blocks = finer;
      blockCount = numbers.size();
    }
  }

  /** For each transition, its callee and its target, or {@link Transition#NONE}, and its labels. */
  private static int[] signature(List<Transition> transitions) {
    int[] signature = new int[WIDTH * transitions.size()];
    int at = 0;
    for (Transition transition : transitions) {
      signature[at++] = transition.isCall() ? transition.symbol() : Transition.NONE;
      signature[at++] = transition.isEnd() ? Transition.NONE : transition.target();
      signature[at++] = transition.isCall() ? Transition.NONE : transition.symbol();
      signature[at++] = transition.production();
      signature[at++] = transition.field();
      signature[at++] = transition.shownAs();
    }
    return signature;
  }

  /** A signature with blocks in place of states. */
  private static IntList withBlocks(int[] signature, int[] blocks) {
    int[] words = signature.clone();
    for (int at = 0; at < words.length; at += WIDTH) {
      for (int i = at; i < at + 2; i++) {
        words[i] = words[i] == Transition.NONE ? Transition.NONE : blocks[words[i]];
      }
    }
    return IntArrayList.wrap(words);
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

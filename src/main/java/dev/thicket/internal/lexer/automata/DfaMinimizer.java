package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.EquivalentStates;

/** Merges the {@link EquivalentStates} of a DFA. */
final class DfaMinimizer {
  private DfaMinimizer() {}

  /** The smallest automaton that accepts each text with the same rule. The dead state stays 0. */
  static Dfa minimize(Dfa dfa) {
    int[] firstEdges = new int[dfa.size() + 1];
    for (int state = 0; state < firstEdges.length; state++) {
      firstEdges[state] = state * dfa.classes;
    }
    int[] merged = EquivalentStates.classes(dfa.rules, firstEdges, dfa.next);
    int[] representatives = new int[dfa.size()];
    int count = 0;
    for (int state = 0; state < merged.length; state++) {
      if (merged[state] == count) {
        representatives[count++] = state;
      }
    }
    int[] next = new int[count * dfa.classes];
    int[] rules = new int[count];
    for (int state = 0; state < count; state++) {
      rules[state] = dfa.rules[representatives[state]];
      for (int c = 0; c < dfa.classes; c++) {
        next[state * dfa.classes + c] = merged[dfa.next[firstEdges[representatives[state]] + c]];
      }
    }
    return new Dfa(merged[dfa.start], dfa.classes, next, rules);
  }
}

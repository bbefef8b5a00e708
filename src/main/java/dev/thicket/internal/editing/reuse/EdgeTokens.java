package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import java.util.BitSet;
import java.util.List;

/**
 * For each state of each production, the tokens that can stand on its two sides: the last of the
 * child that led there, and the next that the production reads.
 */
final class EdgeTokens {
  private final Model model;

  /** By production and state: the types that can begin the rest of the production. */
  private final BitSet[][] first;

  /** By production and state: whether the rest of the production can be empty. */
  private final boolean[][] mayEnd;

  /** By production and state: the types that can end a child which leads to the state. */
  private final BitSet[][] last;

  private final BitSet[] firstOfRule;
  private final BitSet[] lastOfRule;
  private final boolean[] isNullable;
  private boolean hasGrown;

  EdgeTokens(Model model) {
    this.model = model;
    int productions = model.productions().size();
    first = new BitSet[productions][];
    last = new BitSet[productions][];
    mayEnd = new boolean[productions][];
    for (int i = 0; i < productions; i++) {
      int states = model.productions().get(i).states().size();
      first[i] = emptySets(states);
      last[i] = emptySets(states);
      mayEnd[i] = new boolean[states];
    }
    int rules = model.nonterminals().size();
    firstOfRule = emptySets(rules);
    lastOfRule = emptySets(rules);
    isNullable = new boolean[rules];
    do {
      hasGrown = false;
      for (int rule = rules - 1; rule >= 0; rule--) {
        for (int production : model.nonterminals().get(rule).productions()) {
          update(rule, production);
        }
      }
    } while (hasGrown);
  }

  /** The types that can begin the rest of a production. */
  BitSet first(int production, int state) {
    return first[production][state];
  }

  /** Whether a production can be in a state between two tokens that it reads itself or calls. */
  boolean mayLieBetween(int production, int state, int before, int after) {
    return last[production][state].get(before) && first[production][state].get(after);
  }

  private void update(int rule, int production) {
    List<List<Step>> states = model.productions().get(production).states();
    BitSet[] firsts = first[production];
    BitSet[] lasts = last[production];
    boolean[] ends = mayEnd[production];
    for (int state = states.size() - 1; state >= 0; state--) {
      for (Step step : states.get(state)) {
        if (step.kind() == Step.Kind.END) {
          set(ends, state, true);
        } else if (step.kind() == Step.Kind.SHIFT) {
          hasGrown |= !lasts[step.target()].get(step.symbol());
          firsts[state].set(step.symbol());
          lasts[step.target()].set(step.symbol());
        } else {
          include(firsts[state], firstOfRule[step.symbol()]);
          include(lasts[step.target()], lastOfRule[step.symbol()]);
          if (isNullable[step.symbol()]) {
            include(firsts[state], firsts[step.target()]);
            set(ends, state, ends[step.target()]);
          }
        }
      }
      if (ends[state]) {
        include(lastOfRule[rule], lasts[state]);
      }
    }
    include(firstOfRule[rule], firsts[0]);
    set(isNullable, rule, ends[0]);
  }

  private void include(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    hasGrown |= set.cardinality() != before;
  }

  private void set(boolean[] flags, int index, boolean value) {
    hasGrown |= value && !flags[index];
    flags[index] |= value;
  }

  private static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }
}

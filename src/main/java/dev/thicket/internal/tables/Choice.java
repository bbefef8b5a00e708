package dev.thicket.internal.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A cell with more than one action.
 *
 * @param reductions indices into the core's {@link Core#reductions}, ascending
 */
public record Choice(int state, int token, boolean shifts, IntList reductions) {
  /** All cells in which a solution of the equations has several actions. */
  static List<Choice> all(Equations equations) {
    List<Choice> choices = new ArrayList<>();
    Automaton automaton = equations.automaton;
    for (int state = 0; state < automaton.size(); state++) {
      Core core = automaton.core(state);
      if (core.reductions.isEmpty() || core.isLeaf()) {
        continue;
      }
      BitSet taken = new BitSet();
      for (Core.Edge edge : core.edges) {
        taken.set(edge.symbol);
      }
      BitSet contested = new BitSet();
      List<BitSet> lookaheads = new ArrayList<>();
      for (Reduction reduction : core.reductions) {
        BitSet tokens = equations.lookaheads(state, reduction);
        BitSet again = (BitSet) tokens.clone();
        again.and(taken);
        contested.or(again);
        taken.or(tokens);
        lookaheads.add(tokens);
      }
      for (int token = contested.nextSetBit(0);
          token >= 0;
          token = contested.nextSetBit(token + 1)) {
        IntList reductions = new IntArrayList();
        for (int reduction = 0; reduction < lookaheads.size(); reduction++) {
          if (lookaheads.get(reduction).get(token)) {
            reductions.add(reduction);
          }
        }
        choices.add(new Choice(state, token, core.edgeOf(token) >= 0, reductions));
      }
    }
    return choices;
  }

  public int actionCount() {
    return reductions.size() + (shifts ? 1 : 0);
  }
}

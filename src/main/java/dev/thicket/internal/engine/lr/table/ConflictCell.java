package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Reduction;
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
public record ConflictCell(int state, int token, boolean shifts, IntList reductions) {
  /** All cells in which a solution of the equations has several actions. */
  public static List<ConflictCell> all(LookaheadEquations equations) {
    List<ConflictCell> cells = new ArrayList<>();
    LrAutomaton automaton = equations.automaton;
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
        cells.add(new ConflictCell(state, token, core.edgeOf(token) >= 0, reductions));
      }
    }
    return cells;
  }

  /** The items behind each action, in the core of this cell's state. */
  public List<List<Member>> members(Core core, FlatGrammar grammar) {
    List<List<Member>> actions = new ArrayList<>();
    if (shifts) {
      Core.Edge edge = core.edges.get(core.edgeOf(token));
      List<Member> members = new ArrayList<>();
      for (int i = 0; i < edge.sources.length; i++) {
        members.add(new Member(edge.target.kernel[i] - 1, edge.sources[i]));
      }
      actions.add(members);
    }
    for (int index : reductions) {
      Reduction reduction = core.reductions.get(index);
      List<Member> members = new ArrayList<>();
      for (int i = 0; i < reduction.rules().size(); i++) {
        int item = grammar.lastItem(reduction.rules().getInt(i));
        members.add(new Member(item, reduction.variables().getInt(i)));
      }
      actions.add(members);
    }
    return actions;
  }

  public int actionCount() {
    return reductions.size() + (shifts ? 1 : 0);
  }
}

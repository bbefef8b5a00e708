package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.LrTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Two actions of a cell, each as the items behind it.
 *
 * @param first a reduction
 * @param second a shift, or a later reduction
 */
record ActionPair(int state, int token, boolean shifts, List<Member> first, List<Member> second) {
  /** As many as Bison counts: the first reduction of each conflict against each other action. */
  static List<ActionPair> all(LrTable table) {
    List<ActionPair> clashes = new ArrayList<>();
    for (ConflictCell choice : table.conflicts()) {
      var actions =
          new ArrayList<>(choice.members(table.automaton.core(choice.state()), table.grammar));
      List<Member> reduction = actions.remove(choice.shifts() ? 1 : 0);
      for (int i = 0; i < actions.size(); i++) {
        boolean shifts = i == 0 && choice.shifts();
        clashes.add(
            new ActionPair(choice.state(), choice.token(), shifts, reduction, actions.get(i)));
      }
    }
    return clashes;
  }
}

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
    List<ActionPair> conflicts = new ArrayList<>();
    for (ConflictCell cell : table.conflicts()) {
      var actions =
          new ArrayList<>(cell.members(table.automaton.core(cell.state()), table.grammar));
      List<Member> reduction = actions.remove(cell.shifts() ? 1 : 0);
      for (int i = 0; i < actions.size(); i++) {
        boolean shifts = i == 0 && cell.shifts();
        conflicts.add(
            new ActionPair(cell.state(), cell.token(), shifts, reduction, actions.get(i)));
      }
    }
    return conflicts;
  }
}

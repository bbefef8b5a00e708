package dev.thicket.internal.conflict;

import dev.thicket.internal.tables.Choice;
import dev.thicket.internal.tables.Core.Member;
import dev.thicket.internal.tables.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * Two actions of a cell, each as the items behind it.
 *
 * @param first a reduction
 * @param second a shift, or a later reduction
 */
record Clash(int state, int token, boolean shifts, List<Member> first, List<Member> second) {
  /** As many as Bison counts: the first reduction of each conflict against each other action. */
  static List<Clash> all(Table table) {
    List<Clash> clashes = new ArrayList<>();
    for (Choice choice : table.conflicts()) {
      var actions =
          new ArrayList<>(table.automaton.core(choice.state()).members(choice, table.grammar));
      List<Member> reduction = actions.remove(choice.shifts() ? 1 : 0);
      for (int i = 0; i < actions.size(); i++) {
        boolean shifts = i == 0 && choice.shifts();
        clashes.add(new Clash(choice.state(), choice.token(), shifts, reduction, actions.get(i)));
      }
    }
    return clashes;
  }
}

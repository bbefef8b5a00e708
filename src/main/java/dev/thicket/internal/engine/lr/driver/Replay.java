package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntList;

/** Runs one known parse again, on the table for derivations, to list all of its reductions. */
final class Replay {
  private Replay() {}

  /**
   * The reductions in order, as indices into {@link PackedTable#rules}.
   *
   * @param choices as {@link LrRecognizer#choices} gives them
   */
  static IntArrayList reductions(PackedTable table, int[] types, IntList choices) {
    IntArrayList reductions = new IntArrayList();
    IntArrayList stack = IntArrayList.of(PackedTable.START);
    IntIterator choice = choices.iterator();
    int token = 0;
    int action = table.cells[PackedTable.START + types[0]];
    while (action != PackedTable.ACCEPT) {
      if (action == PackedTable.ERROR) {
        throw new IllegalStateException("the tables disagree on token " + token);
      } else if (PackedTable.isFork(action)) {
        int[] actions = table.actionsOf(action);
        action = actions[actions.length == 1 ? 0 : choice.nextInt()];
        continue;
      }
      Interrupts.check();
      token += action > 0 ? 1 : ~action & PackedTable.SHIFTS;
      while (action < 0) {
        int operation = ~action;
        reductions.add(table.rulesIndex(operation));
        stack.size(stack.size() - table.pops(operation));
        action = table.cells[stack.topInt() + table.next(operation)];
      }
      stack.push(action);
      action = table.cells[action + types[token]];
    }
    return reductions;
  }
}

package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Resolution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Finds how much lookahead settles a conflict, by building tables with more, as far as is quick.
 */
final class LookaheadProbe {
  private static final long STEPS = 4_000_000;

  private final LrTable table;

  /** The conflicts left with each further token of lookahead. */
  private final List<Set<Cell>> conflicts = new ArrayList<>();

  /** Every table of a model numbers the cores alike. */
  private record Cell(int core, int token) {}

  LookaheadProbe(LrTable table) {
    this.table = table;
    try {
      TableBuilder builder =
          new TableBuilder(table.grammar.model, Resolution.NONE, new TableBudget(STEPS));
      boolean isSettled = false;
      while (!isSettled && tried() < TableBuilder.MAX_LOOKAHEAD) {
        LrTable wider = builder.build(Construction.PARTITIONED, tried() + 1);
        Set<Cell> cells = new HashSet<>();
        wider
            .conflicts()
            .forEach(conflict -> cells.add(cell(wider, conflict.state(), conflict.token())));
        conflicts.add(cells);
        isSettled = cells.isEmpty();
      }
    } catch (TableBudget.Exceeded tooLarge) {
      // What the smaller tables showed still holds.
    }
  }

  private static Cell cell(LrTable table, int state, int token) {
    return new Cell(table.automaton.core(state).number, token);
  }

  /** The most lookahead of which anything is known. */
  int tried() {
    return table.lookahead + conflicts.size();
  }

  /** The least lookahead that leaves the conflict's cell only one action. */
  OptionalInt settling(ActionPair conflict) {
    for (int i = 0; i < conflicts.size(); i++) {
      if (!conflicts.get(i).contains(cell(table, conflict.state(), conflict.token()))) {
        return OptionalInt.of(table.lookahead + i + 1);
      }
    }
    return OptionalInt.empty();
  }
}

package dev.thicket.internal.conflict;

import dev.thicket.internal.model.Resolution;
import dev.thicket.internal.tables.Budget;
import dev.thicket.internal.tables.Construction;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.tables.TableBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Finds how much lookahead settles a clash, by building tables with more, as far as is quick. */
final class Lookaheads {
  private static final long STEPS = 4_000_000;

  private final Table table;

  /** The conflicts left with each further token of lookahead. */
  private final List<Set<Cell>> conflicts = new ArrayList<>();

  /** Every table of a model numbers the cores alike. */
  private record Cell(int core, int token) {}

  Lookaheads(Table table) {
    this.table = table;
    try {
      TableBuilder builder =
          new TableBuilder(table.grammar.model, Resolution.NONE, new Budget(STEPS));
      boolean isSettled = false;
      while (!isSettled && tried() < TableBuilder.MAX_LOOKAHEAD) {
        Table wider = builder.build(Construction.PARTITIONED, tried() + 1);
        Set<Cell> cells = new HashSet<>();
        wider.conflicts().forEach(choice -> cells.add(cell(wider, choice.state(), choice.token())));
        conflicts.add(cells);
        isSettled = cells.isEmpty();
      }
    } catch (Budget.Exceeded tooLarge) {
      // What the smaller tables showed still holds.
    }
  }

  private static Cell cell(Table table, int state, int token) {
    return new Cell(table.automaton.core(state).number, token);
  }

  /** The most lookahead of which anything is known. */
  int tried() {
    return table.lookahead + conflicts.size();
  }

  /** The least lookahead with which the clash's cell has no conflict. */
  OptionalInt settling(Clash clash) {
    for (int i = 0; i < conflicts.size(); i++) {
      if (!conflicts.get(i).contains(cell(table, clash.state(), clash.token()))) {
        return OptionalInt.of(table.lookahead + i + 1);
      }
    }
    return OptionalInt.empty();
  }
}

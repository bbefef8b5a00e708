package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Interrupts;

/** Limits work by counting steps, so that the outcome is the same on every machine. */
public final class TableBudget {
  private static final long STEPS_PER_STATE = 100;
  private static final long STEPS_PER_VARIABLE = 16;

  private long left;

  public TableBudget(long steps) {
    left = steps;
  }

  /** The work was abandoned. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded() {
      super("the tables are too large", null, false, false);
    }
  }

  /** Pays for the memory of a state: its variables, and its row if it has edges. */
  public void spendOnState(Core core, FlatGrammar grammar) {
    int row = core.edges.isEmpty() ? 0 : grammar.tokenCount + grammar.kinds.size();
    spend(STEPS_PER_STATE + STEPS_PER_VARIABLE * core.variableCount() + row / 2);
  }

  public void spend(long steps) {
    Interrupts.check();
    left -= steps;
    if (left < 0) {
      throw new Exceeded();
    }
  }
}

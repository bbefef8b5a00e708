package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.engine.lr.driver.ForkBudget;
import dev.thicket.internal.engine.lr.table.LrTable;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link EnginePlanner} chose.
 *
 * @param table null exactly when the engine is the relational one
 * @param noFallback why an input that exceeds XLR's budget cannot go to the relational engine; null
 *     if it can
 */
record EnginePlan(
    EngineKind engine, String reason, @Nullable LrTable table, @Nullable String noFallback) {
  /** How much the forks may do, if there is a table. */
  ForkBudget forkBudget() {
    if (engine == EngineKind.XLR && noFallback == null) {
      return ForkBudget.THRIFTY;
    } else if (table != null && !table.isDeterministic()) {
      return ForkBudget.GENEROUS;
    }
    // To look ahead, a fork may reduce a deep stack at every token, which would be quadratic.
    boolean looksAhead = table != null && table.lookahead > 1;
    return looksAhead && noFallback == null ? ForkBudget.GENEROUS : ForkBudget.NONE;
  }

  static EnginePlan relational(String reason) {
    return new EnginePlan(EngineKind.RELATIONAL, reason, null, null);
  }
}

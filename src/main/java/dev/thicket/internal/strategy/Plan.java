package dev.thicket.internal.strategy;

import dev.thicket.internal.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Planner} chose.
 *
 * @param table null exactly when the engine is the relational one
 * @param noFallback why an input that exceeds XLR's budget cannot go to the relational engine; null
 *     if it can
 */
record Plan(EngineKind engine, String reason, @Nullable Table table, @Nullable String noFallback) {
  static Plan relational(String reason) {
    return new Plan(EngineKind.RELATIONAL, reason, null, null);
  }
}

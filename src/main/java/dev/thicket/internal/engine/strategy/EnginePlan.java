package dev.thicket.internal.engine.strategy;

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
  static EnginePlan relational(String reason) {
    return new EnginePlan(EngineKind.RELATIONAL, reason, null, null);
  }
}

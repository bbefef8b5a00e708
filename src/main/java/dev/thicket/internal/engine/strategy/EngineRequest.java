package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.engine.lr.table.Construction;
import org.jspecify.annotations.Nullable;

/**
 * What the caller's options ask of a {@link Strategy}.
 *
 * @param engine null leaves the choice open
 * @param construction null leaves the choice open
 * @param lookahead the k of LR(k)
 */
public record EngineRequest(
    @Nullable EngineKind engine,
    @Nullable Construction construction,
    int lookahead,
    long memoLimit) {}

package dev.thicket.internal.strategy;

import dev.thicket.internal.tables.Construction;
import org.jspecify.annotations.Nullable;

/**
 * What the caller's options ask of a {@link Strategy}.
 *
 * @param engine null leaves the choice open
 * @param construction null leaves the choice open
 * @param lookahead the k of LR(k)
 */
public record Request(
    @Nullable EngineKind engine,
    @Nullable Construction construction,
    int lookahead,
    long memoLimit) {}

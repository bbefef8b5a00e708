package dev.thicket.internal.result.value;

import org.jspecify.annotations.Nullable;

/**
 * The value of derivations with a hole: a function that takes the value {@code x} of the hole to a
 * sum of terms {@code prefix * x * suffix}. The product need not commute, so the terms are a list.
 * Null stands for one.
 *
 * @param next the other terms
 */
public record Context<T>(@Nullable T prefix, @Nullable T suffix, @Nullable Context<T> next) {}

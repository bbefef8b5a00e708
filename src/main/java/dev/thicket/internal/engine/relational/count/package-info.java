/**
 * Counts the trees of a memoized trace. Start at {@link
 * dev.thicket.internal.engine.relational.count.CountPass}. Imports {@code trace} and {@code
 * pushdown}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.count;

import org.jspecify.annotations.NullMarked;

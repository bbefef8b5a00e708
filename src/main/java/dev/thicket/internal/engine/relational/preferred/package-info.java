/**
 * Reads the preferred tree from a memoized trace. Start at {@link
 * dev.thicket.internal.engine.relational.preferred.TreePass}. Imports {@code trace} and {@code
 * pushdown}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.preferred;

import org.jspecify.annotations.NullMarked;

/**
 * Counts the trees of a memoized trace, and evaluates them in a semiring, with no packed forest.
 * Imports {@code circuit} and what that does.
 */
@NullMarked
package dev.thicket.internal.engine.relational.value;

import org.jspecify.annotations.NullMarked;

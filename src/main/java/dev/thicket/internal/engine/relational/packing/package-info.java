/**
 * Builds the packed forest of any trace, in {@link
 * dev.thicket.internal.engine.relational.packing.TracePacker}, or of the ambiguous parts of a
 * memoized one. Imports {@code circuit} and what that does.
 */
@NullMarked
package dev.thicket.internal.engine.relational.packing;

import org.jspecify.annotations.NullMarked;

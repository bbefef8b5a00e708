/**
 * What a relational parse leaves behind, one substitution for each phase, and the trees, counts and
 * forests that are read from it. Imports {@code closure}, {@code engine} and what those do.
 */
@NullMarked
package dev.thicket.internal.engine.relational.trace;

import org.jspecify.annotations.NullMarked;

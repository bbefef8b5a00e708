/**
 * What the forward pass leaves behind: one substitution for each phase. The packages beside this
 * one read trees, counts and forests from it. Imports {@code closure}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.trace;

import org.jspecify.annotations.NullMarked;

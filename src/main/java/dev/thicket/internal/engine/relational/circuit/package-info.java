/**
 * The live part of each substitution of a memoized trace, compiled once into a few operations that
 * serve every semiring (<i>Relational Parsing</i>, 7.3). Start at {@link
 * dev.thicket.internal.engine.relational.circuit.Circuits}. Imports {@code trace} and {@code
 * pushdown}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.circuit;

import org.jspecify.annotations.NullMarked;

/**
 * An LR table: the states of an automaton, their lookaheads, and the cells that have more than one
 * action. A <i>cell</i> is a state and a token. {@link
 * dev.thicket.internal.engine.lr.table.LookaheadEquations} gives every automaton its lookaheads in
 * the same way, whichever construction made it. Imports {@code items}.
 */
@NullMarked
package dev.thicket.internal.engine.lr.table;

import org.jspecify.annotations.NullMarked;

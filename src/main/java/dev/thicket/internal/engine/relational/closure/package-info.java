/**
 * The atomic closures of a network, as weighted automata (<i>Relational Parsing</i>, 4.2 and 5).
 * Imports {@code network} and what that does.
 */
@NullMarked
package dev.thicket.internal.engine.relational.closure;

import org.jspecify.annotations.NullMarked;

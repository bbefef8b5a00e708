package dev.thicket.internal.grammar.predicate;

import dev.thicket.internal.grammar.model.Refinements;

/**
 * A predicate, and where it must hold as seen from a token.
 *
 * @param predicate its number, in the order of the grammar's predicates
 */
record Condition(int predicate, Refinements.Place place) {}

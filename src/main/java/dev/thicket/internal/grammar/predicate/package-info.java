/**
 * Takes parser predicates out of a model, so that no engine meets one. {@link
 * dev.thicket.internal.grammar.predicate.PredicateLowering} is the way in. Imports {@code base} and
 * {@code grammar.model}.
 */
@NullMarked
package dev.thicket.internal.grammar.predicate;

import org.jspecify.annotations.NullMarked;

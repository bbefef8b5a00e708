/**
 * Turns a {@link dev.thicket.internal.grammar.model.Definition} into the plain {@link
 * dev.thicket.internal.grammar.model.Model} that engines run: alternatives become automata, and
 * precedence and attributes become copies of rules. {@link
 * dev.thicket.internal.grammar.expand.Expander} lists the stages. Imports {@code model} and {@code
 * base}.
 */
@NullMarked
package dev.thicket.internal.grammar.expand;

import org.jspecify.annotations.NullMarked;

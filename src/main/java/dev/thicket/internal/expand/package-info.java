/**
 * Turns a {@link dev.thicket.internal.model.Definition} into the plain {@link
 * dev.thicket.internal.model.Model} that engines run: alternatives become automata, and precedence
 * and attributes become copies of rules. {@link dev.thicket.internal.expand.Expander} lists the
 * stages. Imports {@code model} and {@code text}.
 */
@NullMarked
package dev.thicket.internal.expand;

import org.jspecify.annotations.NullMarked;

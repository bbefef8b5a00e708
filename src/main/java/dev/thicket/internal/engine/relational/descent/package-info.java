/**
 * Finds the preferred derivation of an input from the top down, without looking at the others.
 * Start at {@link dev.thicket.internal.engine.relational.descent.Descent}. Imports {@code network},
 * {@code tokens} and {@code tree}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.NullMarked;

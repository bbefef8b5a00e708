/**
 * Finds the preferred derivation of a densely ambiguous input from the top down, without looking at
 * the others. Start at {@link dev.thicket.internal.engine.relational.descent.Descent}. Imports
 * {@code network} and {@code tokens}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.NullMarked;

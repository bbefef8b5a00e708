/**
 * What a grammar can say about a syntax error: its brackets, and short names for what was expected.
 * Imports {@code engine} and what that does.
 */
@NullMarked
package dev.thicket.internal.editing.errors;

import org.jspecify.annotations.NullMarked;

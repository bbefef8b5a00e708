/**
 * What a grammar can say about a syntax error: its brackets, and short names for what was expected.
 * Imports {@code base}, {@code grammar}, {@code lexer} and the interfaces of {@code engine}.
 */
@NullMarked
package dev.thicket.internal.editing.errors;

import org.jspecify.annotations.NullMarked;

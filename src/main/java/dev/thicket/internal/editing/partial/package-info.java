/**
 * A lexer and a parser that take their input in pieces, and fork for free. Imports {@code engine}
 * and what that does.
 */
@NullMarked
package dev.thicket.internal.editing.partial;

import org.jspecify.annotations.NullMarked;

/**
 * A lexer and a parser that take their input in pieces. Their state is immutable, so one state can
 * be continued in several ways at no cost. Imports {@code engine}, {@code lexer}, {@code
 * grammar.model} and {@code base}.
 */
@NullMarked
package dev.thicket.internal.editing.partial;

import org.jspecify.annotations.NullMarked;

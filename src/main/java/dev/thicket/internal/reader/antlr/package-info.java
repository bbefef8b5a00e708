/**
 * Reads ANTLR 4 grammars: files, to a {@code Syntax} tree of names, to a resolved {@link
 * dev.thicket.internal.grammar.model.Definition}. Imports {@code model}, {@code regex} and {@code
 * text}.
 */
@NullMarked
package dev.thicket.internal.reader.antlr;

import org.jspecify.annotations.NullMarked;

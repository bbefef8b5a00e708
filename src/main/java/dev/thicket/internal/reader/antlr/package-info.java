/**
 * Reads ANTLR 4 grammars: it parses the files into an {@code AntlrSyntax}, and resolves its names
 * into a {@link dev.thicket.internal.grammar.model.Definition}. Imports {@code base}, {@code
 * grammar.model} and {@code reader.regex}.
 */
@NullMarked
package dev.thicket.internal.reader.antlr;

import org.jspecify.annotations.NullMarked;

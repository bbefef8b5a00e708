/**
 * Reads the {@code .thicket} notation: it cuts the text into lexemes, parses them into a {@code
 * ThicketSyntax}, and resolves its names into a {@link
 * dev.thicket.internal.grammar.model.Definition}. Imports {@code base}, {@code grammar.model} and
 * {@code reader.regex}.
 */
@NullMarked
package dev.thicket.internal.reader.notation;

import org.jspecify.annotations.NullMarked;

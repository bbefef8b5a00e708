/**
 * Reads the {@code .thicket} notation: text, to lexemes, to a {@code Syntax} tree of names, to a
 * resolved {@link dev.thicket.internal.grammar.model.Definition}. Imports {@code model}, {@code
 * regex} and {@code text}.
 */
@NullMarked
package dev.thicket.internal.reader.notation;

import org.jspecify.annotations.NullMarked;

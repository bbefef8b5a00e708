/**
 * One reader for each notation of grammars, and the {@link dev.thicket.internal.reader.TextCursor}
 * that they share. Each turns text into a {@link dev.thicket.internal.grammar.model.Definition}.
 * Imports {@code base} and {@code grammar.model}.
 */
@NullMarked
package dev.thicket.internal.reader;

import org.jspecify.annotations.NullMarked;

/**
 * Runs the stages in order: finds a grammar's text, hands it to the reader for its notation, and
 * builds the lexer and the engine. {@link dev.thicket.internal.compile.Compilation} holds the
 * result. Imports every stage; only the exported package and the command line import it.
 */
@NullMarked
package dev.thicket.internal.compile;

import org.jspecify.annotations.NullMarked;

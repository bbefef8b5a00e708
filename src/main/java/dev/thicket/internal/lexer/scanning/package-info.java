/**
 * Runs the automata over one text, keeps the stack of modes, and collects the matches. Imports
 * {@code automata} and {@code tokens}.
 */
@NullMarked
package dev.thicket.internal.lexer.scanning;

import org.jspecify.annotations.NullMarked;

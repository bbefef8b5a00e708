/**
 * Compiles the patterns of a lexicon: to an NFA, to a minimal DFA for each mode, and to the table
 * that scanning runs. A lexicon that is not regular gets a DFA that is built on demand. Imports
 * {@code base} and {@code grammar}.
 */
@NullMarked
package dev.thicket.internal.lexer.automata;

import org.jspecify.annotations.NullMarked;

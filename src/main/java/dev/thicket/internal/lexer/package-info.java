/**
 * Turns a lexicon into a minimal DFA, and text into tokens. Imports {@code model} and {@code text}.
 */
@NullMarked
package dev.thicket.internal.lexer;

import org.jspecify.annotations.NullMarked;

/**
 * Lexes one token at a time, from a state that can be kept and gone back to. This is how contextual
 * lexing asks the parser before each token, and how exhaustive lexing follows every cut. Imports
 * {@code automata}, {@code scanning}, {@code layout} and {@code tokens}.
 */
@NullMarked
package dev.thicket.internal.lexer.stepwise;

import org.jspecify.annotations.NullMarked;

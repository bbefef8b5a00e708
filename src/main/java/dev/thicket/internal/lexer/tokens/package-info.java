/**
 * What the lexer gives to the later stages: the tokens of an input, whole or as a stream. Imports
 * {@code base} and {@code grammar}.
 */
@NullMarked
package dev.thicket.internal.lexer.tokens;

import org.jspecify.annotations.NullMarked;

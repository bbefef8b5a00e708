package dev.thicket.internal.lexer.tokens;

import java.util.BitSet;

/**
 * How much of the lexing of a text holds whatever is appended to it.
 *
 * @param settled the offset at which the first match begins that more text could change; the length
 *     of the text if there is none, or if invalid text comes first
 * @param restarts the offsets up to there at which the scanner is as it was at the start
 * @param prospects the types that the text from {@code settled} on can still become
 */
public record StableBoundary(int settled, BitSet restarts, BitSet prospects) {}

package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * The empty tokens that the lexer inserts for the ends and the indentation of lines. Each set holds
 * types as the scanner emits them: with contextual keywords, and with pieces for split tokens.
 *
 * @param newline the type inserted where a line ends
 * @param lastInLine the types after which a line break ends the line
 * @param indent the type inserted where a block begins, or {@link TokenType#NONE}
 * @param dedent the type inserted where a block ends; {@link TokenType#NONE} if {@code indent} is
 * @param openers the types after which no line ends, until as many {@code closers} have come
 * @param continuation the type that is dropped with its line breaks, or {@link TokenType#NONE}
 */
public record Layout(
    int newline,
    IntSet lastInLine,
    int indent,
    int dedent,
    IntSet openers,
    IntSet closers,
    int continuation) {}

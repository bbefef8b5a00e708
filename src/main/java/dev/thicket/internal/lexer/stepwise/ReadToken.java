package dev.thicket.internal.lexer.stepwise;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One token from a {@link TokenReader}.
 *
 * @param fault why the token is invalid, where that is not because no rule matched
 * @param skipped the type, start and end of each skipped token that was passed and is kept
 * @param horizon no character from this offset on was looked at; above the length of the text if
 *     more text could change the token
 */
public record ReadToken(
    int type,
    int start,
    int end,
    @Nullable String fault,
    IntList skipped,
    LexerState after,
    int horizon) {}

package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.lexer.stepwise.ReadToken;

/**
 * A place at which a repair may begin.
 *
 * @param token the token that comes next
 * @param leaf the number of leaves before it
 * @param skipped the number of integers in the list of skipped tokens before it
 */
record ReadPlace(ReadState state, ReadToken token, int leaf, int skipped) {}

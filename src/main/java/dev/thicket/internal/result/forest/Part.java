package dev.thicket.internal.result.forest;

/**
 * A span of tokens that every tree of an input derives from one state.
 *
 * @param end the index of the token after its last
 */
public record Part(int state, int start, int end) {}

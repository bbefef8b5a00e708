package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.network.Transition;

/**
 * A call that every tree of an input makes over one span of tokens. Its caller reads on after it.
 *
 * @param end the index of the token after its last
 */
public record Part(Transition call, int start, int end) {}

package dev.thicket.internal.lexer;

import dev.thicket.internal.model.TokenRule;

/**
 * A match that was under way, and not complete, when the automaton stopped.
 *
 * @param rule the rule that the least further text would have matched
 * @param end the offset at which the automaton stopped
 */
public record Overrun(TokenRule rule, int end) {}

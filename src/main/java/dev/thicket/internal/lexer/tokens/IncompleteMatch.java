package dev.thicket.internal.lexer.tokens;

import dev.thicket.internal.grammar.model.TokenRule;

/**
 * A match that was under way, and not complete, when the automaton stopped.
 *
 * @param rule the rule that the least further text would have matched
 * @param end the offset at which the automaton stopped
 */
public record IncompleteMatch(TokenRule rule, int end) {}

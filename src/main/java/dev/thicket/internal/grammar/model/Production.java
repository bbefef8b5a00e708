package dev.thicket.internal.grammar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alternative under one set of attribute bounds, as an automaton over tokens and nonterminals.
 *
 * <p>The automaton is <i>unambiguous</i>: a sequence of children has at most one path, so paths and
 * trees correspond one to one. It is also <i>ordered</i>: each state lists its steps from the most
 * preferred, and the path that a sequence has is the one that a backtracking match of the body
 * finds first. So the preferred tree is the one whose choices of production and step, read in
 * pre-order, come first. A deterministic automaton would count as well, but forget that order and
 * the fields.
 *
 * @param alternative null exactly when the display is {@link Display#TOKEN}
 * @param joinedType the type of the token that a {@link Display#TOKEN} production makes, and
 *     otherwise {@link TokenType#NONE}
 * @param states each state's steps; state 0 is the start, and every state is on a path from it to
 *     an end
 */
public record Production(
    @Nullable RuleAlternative alternative,
    Display display,
    int joinedType,
    List<List<Step>> states) {}

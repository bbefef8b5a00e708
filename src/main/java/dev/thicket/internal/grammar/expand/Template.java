package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.List;

/**
 * An alternative as an ordered, unambiguous automaton over tokens and rules, before any bounds.
 *
 * @param states each state's edges; state 0 is the start, and no edge leads to it
 */
record Template(RuleAlternative alternative, AlternativeShape shape, List<List<Edge>> states) {}

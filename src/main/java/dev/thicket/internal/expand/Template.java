package dev.thicket.internal.expand;

import dev.thicket.internal.model.RuleAlternative;
import java.util.List;

/**
 * An alternative as an ordered, unambiguous automaton over tokens and rules, before any bounds.
 *
 * @param states each state's edges; state 0 is the start, and no edge leads to it
 */
record Template(RuleAlternative alternative, Shape shape, List<List<Edge>> states) {}

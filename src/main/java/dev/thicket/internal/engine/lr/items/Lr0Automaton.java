package dev.thicket.internal.engine.lr.items;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * The LR(0) automaton of a grammar, which every construction starts from.
 *
 * @param all by {@link Core#number}; the first is the start
 * @param headSets each head set's nonterminals, ascending; the grammar's kinds come first
 */
public record Lr0Automaton(
    FlatGrammar grammar, ItemFirstSets first, List<Core> all, List<IntList> headSets) {}

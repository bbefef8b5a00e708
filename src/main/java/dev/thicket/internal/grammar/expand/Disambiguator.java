package dev.thicket.internal.grammar.expand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Leaves each sequence of children only its first path through an ordered automaton.
 *
 * <p>A new state is an old one with its <i>rivals</i>: the states that the same children reach by
 * preferred paths. The path may end only where none of theirs can. A rival that does not {@link
 * Overlaps overlap} the state can never take a sequence from it and is forgotten, so an automaton
 * that is already unambiguous has no rivals and keeps its size, deterministic or not.
 */
final class Disambiguator {
  private final EdgeIndex automaton;
  private final Overlaps overlaps;
  private final AlternativeBudget budget;

  /** Each new state: the old one, then its rivals in ascending order. */
  private final List<IntList> states = new ArrayList<>();

  private final Map<IntList, Integer> numbers = new HashMap<>();

  private Disambiguator(EdgeIndex automaton, Overlaps overlaps, AlternativeBudget budget) {
    this.automaton = automaton;
    this.overlaps = overlaps;
    this.budget = budget;
  }

  /** The unambiguous automaton. Some of its states may lead to no end. */
  static List<List<Edge>> disambiguate(
      EdgeIndex automaton, Overlaps overlaps, AlternativeBudget budget) {
    Disambiguator disambiguator = new Disambiguator(automaton, overlaps, budget);
    disambiguator.number(0, new TreeSet<>());
    List<List<Edge>> result = new ArrayList<>();
    while (result.size() < disambiguator.states.size()) {
      result.add(disambiguator.edges(disambiguator.states.get(result.size())));
    }
    return result;
  }

  private List<Edge> edges(IntList state) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : automaton.states.get(state.getInt(0))) {
      SortedSet<Integer> rivals = rivalsAfter(state, edge);
      if (!rivals.contains(edge.target())) {
        edges.add(
            edge.isEnd()
                ? edge
                : new Edge(edge.position(), edge.symbol(), number(edge.target(), rivals)));
      }
    }
    return edges;
  }

  private SortedSet<Integer> rivalsAfter(IntList state, Edge edge) {
    SortedSet<Integer> rivals = new TreeSet<>();
    for (int i = 0; i < state.size(); i++) {
      List<Edge> others = automaton.rivals(state.getInt(i), edge);
      budget.spendSteps(Math.max(1, others.size()));
      for (Edge other : others) {
        if (i == 0 && other.position() == edge.position()) {
          break;
        }
        if (overlaps.overlap(edge.target(), other.target())) {
          rivals.add(other.target());
        }
      }
    }
    return rivals;
  }

  private int number(int old, SortedSet<Integer> rivals) {
    IntList state = new IntArrayList(rivals);
    state.add(0, old);
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    budget.checkStates(states.size());
    return states.size() - 1;
  }
}

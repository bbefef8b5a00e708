package dev.thicket.internal.grammar.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An automaton's edges by state and symbol. */
final class EdgeIndex {
  final List<List<Edge>> states;
  private final List<Map<Integer, List<Edge>>> bySymbol = new ArrayList<>();

  EdgeIndex(List<List<Edge>> states) {
    this.states = states;
    for (List<Edge> edges : states) {
      Map<Integer, List<Edge>> index = new HashMap<>();
      for (Edge edge : edges) {
        index.computeIfAbsent(edge.symbol(), symbol -> new ArrayList<>(2)).add(edge);
      }
      bySymbol.add(index);
    }
  }

  /**
   * The edges of a state that match the same child as {@code edge}, or end as it does, in order.
   */
  List<Edge> rivals(int state, Edge edge) {
    return bySymbol.get(state).getOrDefault(edge.symbol(), List.of());
  }
}

package dev.thicket.internal.grammar.expand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The product of an automaton with itself. Two states <i>overlap</i> if one sequence of children
 * reaches both, and one sequence leads from both to an end.
 */
final class Overlaps {
  /** Two edges that match one child; {@code fact} holds if both can go on to the same end. */
  private record Clash(Position position, int fact) {}

  private final EdgeIndex automaton;
  private final HornClauses clauses = new HornClauses();

  /** For each pair of different states that is reached, the fact that they overlap. */
  private final Map<Long, Integer> facts = new HashMap<>();

  /** Pairs whose edges are yet to be followed. */
  private final IntArrayList pending = new IntArrayList();

  private final List<Clash> clashes = new ArrayList<>();
  private final boolean[] holds;

  /**
   * @param alike whether two positions ask the same of a child
   */
  Overlaps(EdgeIndex automaton, BiPredicate<Position, Position> alike, AlternativeBudget budget) {
    this.automaton = automaton;
    for (int state = 0; state < automaton.states.size(); state++) {
      follow(state, state, alike, budget);
    }
    while (!pending.isEmpty()) {
      follow(pending.popInt(), pending.popInt(), alike, budget);
    }
    holds = clauses.solve();
  }

  /** Whether two states that one sequence reaches overlap. */
  boolean overlap(int state, int other) {
    return holds[fact(state, other)];
  }

  /** A position that shares a child of some whole sequence with a position that is not alike. */
  @Nullable Position clash() {
    for (Clash clash : clashes) {
      if (holds[clash.fact()]) {
        return clash.position();
      }
    }
    return null;
  }

  private void follow(
      int state, int other, BiPredicate<Position, Position> alike, AlternativeBudget budget) {
    int fact = fact(state, other);
    for (Edge edge : automaton.states.get(state)) {
      List<Edge> rivals = automaton.rivals(other, edge);
      budget.spendSteps(Math.max(1, rivals.size()));
      for (Edge rival : rivals) {
        int next = fact(edge.target(), rival.target());
        clauses.add(fact, next);
        if (edge.position() != rival.position() && !alike.test(edge.position(), rival.position())) {
          clashes.add(new Clash(rival.position(), next));
        }
      }
    }
  }

  private int fact(int state, int other) {
    if (state == other) {
      return HornClauses.TRUE;
    }
    long pair = (long) Math.min(state, other) * automaton.states.size() + Math.max(state, other);
    Integer fact = facts.get(pair);
    if (fact == null) {
      fact = clauses.newFacts(1);
      facts.put(pair, fact);
      pending.add(state);
      pending.add(other);
    }
    return fact;
  }
}

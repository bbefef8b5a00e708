package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Expression;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The automaton of an alternative's body, free of empty moves. Each state lists the positions that
 * may come next, in the order that a backtracking match tries them, with {@link Position#EXIT}
 * where it tries to end. A loop goes round only to match a child, so {@code (x?)*} is {@code x*};
 * {@code x+} is {@code x x*}; and <code>x{2,4}</code> is {@code x x (x x?)?}.
 *
 * <p>A state is a place between parts of the body rather than a position, so all the branches of a
 * choice lead to one state. The body is read from right to left. A new state first lists only the
 * positions up to the end of its own group, with an exit that stands for the state after the group;
 * those exits are filled in at the end. Recursion is as deep as the brackets, which readers limit.
 */
final class PositionAutomaton {
  private static final int START = 0;
  private static final int FINAL = 1;
  private static final List<Position> NOTHING = List.of(Position.EXIT);

  /** No position leads to state 0, the start. */
  final List<List<Position>> states = new ArrayList<>();

  final List<Position> positions = new ArrayList<>();

  /** For each state after {@link #FINAL}, the earlier state that its exit stands for. */
  private final IntArrayList exits = new IntArrayList();

  private final AlternativeBudget budget;

  PositionAutomaton(Expression body, AlternativeBudget budget) {
    this.budget = budget;
    newState(NOTHING, FINAL);
    newState(NOTHING, FINAL);
    states.set(START, first(body, FINAL, false));
    boolean[] canEnd = new boolean[states.size()];
    canEnd[FINAL] = true;
    for (int state = FINAL + 1; state < states.size(); state++) {
      states.set(state, then(states.get(state), states.get(exits.getInt(state))));
      canEnd[state] = states.get(state).contains(Position.EXIT);
    }
    for (Position position : positions) {
      position.canBeLast = canEnd[position.target];
    }
    for (Position position : states.get(START)) {
      if (position != Position.EXIT) {
        position.canBeFirst = true;
      }
    }
  }

  private int newState(List<Position> first, int exit) {
    states.add(first);
    exits.add(exit);
    budget.checkStates(states.size());
    return states.size() - 1;
  }

  /** Makes the positions of an expression that {@code next} follows, and lists the first ones. */
  private List<Position> first(Expression expression, int next, boolean inLoop) {
    budget.spendSteps(1);
    if (expression instanceof Expression.Sequence sequence) {
      return firstOfSequence(sequence.parts(), next, inLoop);
    }
    if (expression instanceof Expression.Choice choice) {
      Set<Position> first = new LinkedHashSet<>();
      for (Expression branch : choice.branches()) {
        first.addAll(first(branch, next, inLoop));
      }
      return new ArrayList<>(first);
    }
    if (expression instanceof Expression.Repeat repeat) {
      return firstOfRepeat(repeat, next, inLoop);
    }
    if (expression instanceof Expression.Paths paths) {
      return firstOfPaths(paths.states(), next);
    }
    return List.of(newPosition(expression, next, inLoop));
  }

  private Position newPosition(Expression leaf, int target, boolean inLoop) {
    Position position = new Position(leaf, target, inLoop);
    positions.add(position);
    return position;
  }

  private List<Position> firstOfPaths(List<List<Expression.Arc>> paths, int next) {
    int start = states.size();
    for (List<Expression.Arc> arcs : paths) {
      List<Position> moves = new ArrayList<>();
      for (Expression.Arc arc : arcs) {
        moves.add(newPosition(arc.reference(), start + arc.target(), true));
      }
      newState(states.size() == start ? moves : orNothing(moves, true), next);
    }
    return states.get(start);
  }

  private List<Position> firstOfSequence(List<Expression> parts, int next, boolean inLoop) {
    List<Position> first = NOTHING;
    for (int i = parts.size() - 1; i >= 0; i--) {
      int after = i == parts.size() - 1 ? next : newState(first, next);
      first = then(first(parts.get(i), after, inLoop), first);
    }
    return first;
  }

  /**
   * Makes the copies of the body from the last to the first. If their number varies, those from the
   * last required one on count as a loop, as they do in {@code x x+}.
   */
  private List<Position> firstOfRepeat(Expression.Repeat repeat, int next, boolean inLoop) {
    boolean isBounded = repeat.max() != Expression.UNBOUNDED;
    boolean varies = repeat.many() && repeat.min() != repeat.max();
    List<Position> first = isBounded ? NOTHING : firstOfLoop(repeat, next);
    for (int copy = isBounded ? repeat.max() : repeat.min() - 1; copy > 0; copy--) {
      int after = copy == repeat.max() ? next : newState(first, next);
      first = then(first(repeat.body(), after, inLoop || (varies && copy >= repeat.min())), first);
      if (copy > repeat.min()) {
        first = orNothing(first, repeat.greedy());
      }
    }
    return first;
  }

  private List<Position> firstOfLoop(Expression.Repeat loop, int next) {
    int again = newState(NOTHING, next);
    List<Position> body = first(loop.body(), again, true);
    List<Position> nonEmpty = new ArrayList<>(body);
    nonEmpty.remove(Position.EXIT);
    List<Position> star = orNothing(nonEmpty, loop.greedy());
    states.set(again, star);
    return loop.optional() ? star : then(body, star);
  }

  private static List<Position> orNothing(List<Position> body, boolean greedy) {
    Set<Position> first = new LinkedHashSet<>(greedy ? body : NOTHING);
    first.addAll(greedy ? NOTHING : body);
    return new ArrayList<>(first);
  }

  /**
   * Puts {@code rest} in place of the exit of {@code first}. A position keeps its earliest place.
   */
  private List<Position> then(List<Position> first, List<Position> rest) {
    int exit = first.indexOf(Position.EXIT);
    if (exit < 0) {
      return first;
    }
    budget.spendSteps(first.size() + rest.size());
    Set<Position> joined = new LinkedHashSet<>(first.subList(0, exit));
    joined.addAll(rest);
    joined.addAll(first.subList(exit + 1, first.size()));
    return new ArrayList<>(joined);
  }
}

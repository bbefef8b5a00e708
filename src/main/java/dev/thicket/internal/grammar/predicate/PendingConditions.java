package dev.thicket.internal.grammar.predicate;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Refinements;
import dev.thicket.internal.grammar.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Works out which predicates can be <i>pending</i> where: passed since the last token, and so still
 * to be checked on the next. A nonterminal is entered with one set of them, and can end with
 * several.
 */
final class PendingConditions {
  private static final int NO_PREDICATE = -1;

  /** A nonterminal, or a state of a production, with the conditions that are pending there. */
  record Point(int index, Set<Condition> pending) {}

  /**
   * A step that is no predicate, with the conditions that are pending before it. A shift also has
   * those of the predicates that come right after it and end the production.
   */
  record Move(Step step, Set<Condition> conditions) {}

  private final Model model;

  /** By nonterminal: the number of the predicate that it is, or {@link #NO_PREDICATE}. */
  private final int[] predicates;

  /** What a shift of the end of input stands for. Its number follows those of the predicates. */
  private final Condition atEnd;

  private final Map<Point, List<Set<Condition>>> exits = new HashMap<>();
  private final Map<Point, Set<Point>> callers = new HashMap<>();
  private final Set<Point> stale = new LinkedHashSet<>();

  PendingConditions(Model model, List<String> names) {
    this.model = model;
    predicates = new int[model.nonterminals().size()];
    atEnd = new Condition(names.size(), Refinements.Place.BEFORE);
    Arrays.setAll(predicates, i -> names.indexOf(model.nonterminals().get(i).name()));
  }

  /**
   * The sets that can be pending when a nonterminal ends, in the order in which its preferred trees
   * bring them about. It is the least fixed point, found with a work list.
   */
  List<Set<Condition>> exits(Point entry) {
    if (!exits.containsKey(entry)) {
      exits.put(entry, List.of());
      stale.add(entry);
    }
    while (!stale.isEmpty()) {
      Interrupts.check();
      Point next = stale.iterator().next();
      stale.remove(next);
      List<Set<Condition>> found = findExits(next);
      if (found.size() > Objects.requireNonNull(exits.put(next, found)).size()) {
        stale.addAll(callers.getOrDefault(next, Set.of()));
      }
      checkCopies(exits.size() + found.size());
    }
    return exits.getOrDefault(entry, List.of());
  }

  /** Pending sets can be exponentially many, so they count as copies of rules. */
  void checkCopies(int count) {
    long limit = model.limits().of(Quota.RULE_COPIES);
    if (count - model.nonterminals().size() > limit) {
      throw new PredicateLowering.TooManyCopies("more than " + limit + " copies of rules");
    }
  }

  private List<Set<Condition>> findExits(Point entry) {
    Set<Set<Condition>> found = new LinkedHashSet<>();
    for (int production : model.nonterminals().get(entry.index()).productions()) {
      List<List<Step>> states = model.productions().get(production).states();
      Set<Point> seen = new HashSet<>();
      Deque<Point> open = new ArrayDeque<>(List.of(new Point(0, entry.pending())));
      while (!open.isEmpty()) {
        Point point = open.remove();
        for (Move move : seen.add(point) ? moves(states, point) : List.<Move>of()) {
          Step step = move.step();
          if (step.kind() == Step.Kind.END) {
            found.add(move.conditions());
          } else if (step.kind() == Step.Kind.SHIFT) {
            open.add(new Point(step.target(), Set.of()));
          } else {
            for (Set<Condition> after :
                exitsSoFar(new Point(step.symbol(), move.conditions()), entry)) {
              open.add(new Point(step.target(), after));
            }
          }
        }
      }
    }
    return List.copyOf(found);
  }

  private List<Set<Condition>> exitsSoFar(Point callee, Point caller) {
    callers.computeIfAbsent(callee, key -> new LinkedHashSet<>()).add(caller);
    if (exits.putIfAbsent(callee, List.of()) == null) {
      stale.add(callee);
    }
    return exits.getOrDefault(callee, List.of());
  }

  /** The steps of a state in order, with the steps behind each predicate in its place. */
  List<Move> moves(List<List<Step>> states, Point point) {
    List<Move> moves = new ArrayList<>();
    Set<Point> entered = new HashSet<>();
    Deque<Move> open = new ArrayDeque<>();
    pushSteps(states, point, open);
    while (!open.isEmpty()) {
      Move move = open.pop();
      Step step = move.step();
      boolean readsEnd = step.kind() == Step.Kind.SHIFT && step.symbol() == Lexicon.END;
      if (!readsEnd && !isPredicate(step)) {
        moves.add(step.kind() == Step.Kind.SHIFT ? withTrailing(states, move) : move);
        continue;
      }
      Point behind =
          new Point(
              step.target(),
              with(
                  move.conditions(), readsEnd ? atEnd : condition(step, Refinements.Place.BEFORE)));
      if (entered.add(behind)) {
        pushSteps(states, behind, open);
      }
    }
    return moves;
  }

  private static void pushSteps(List<List<Step>> states, Point point, Deque<Move> open) {
    List<Step> steps = states.get(point.index());
    for (int i = steps.size() - 1; i >= 0; i--) {
      open.push(new Move(steps.get(i), point.pending()));
    }
  }

  /** In {@code ID {p}? ;} the token itself records the outcome, so that nothing stays pending. */
  private Move withTrailing(List<List<Step>> states, Move shift) {
    Set<Condition> conditions = shift.conditions();
    int state = shift.step().target();
    while (states.get(state).size() == 1 && isPredicate(states.get(state).get(0))) {
      conditions = with(conditions, condition(states.get(state).get(0), Refinements.Place.AFTER));
      state = states.get(state).get(0).target();
    }
    return state != shift.step().target() && states.get(state).contains(Step.END)
        ? new Move(shift.step().renumbered(shift.step().symbol(), state), conditions)
        : shift;
  }

  private boolean isPredicate(Step step) {
    return step.kind() == Step.Kind.CALL && predicates[step.symbol()] != NO_PREDICATE;
  }

  private Condition condition(Step predicate, Refinements.Place place) {
    return new Condition(predicates[predicate.symbol()], place);
  }

  private static Set<Condition> with(Set<Condition> conditions, Condition condition) {
    Set<Condition> more = new LinkedHashSet<>(conditions);
    more.add(condition);
    return more;
  }
}

package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.analysis.reach.MoveListener;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An A* search outwards from a conflict, for two readings with the same moves before it. It ends
 * where both sides are in one item and have nothing left to read, since the shortest context of
 * that item serves both.
 */
abstract class ConflictSearch {
  /** The most moves in a reading. */
  private static final long MAX_MOVES = 100_000;

  /** What a configuration takes from the budget, besides 1 for each pending item. */
  private static final long CONFIGURATION_COST = 10;

  final ItemContexts contexts;
  final ActionPair conflict;

  /** The shortest inputs that begin with the conflict's token. */
  final ShortestItemInputs beginning;

  private final TableBudget budget;
  private final TableBudget moveBudget = new TableBudget(MAX_MOVES);
  private final Set<Key> seen = new HashSet<>();
  private final PriorityQueue<Ranked> open =
      new PriorityQueue<>(Comparator.comparingLong(Ranked::rank).thenComparingInt(Ranked::age));
  private int age;

  /** A list that grows at its head, and shares the rest. */
  record Trail<T>(T head, @Nullable Trail<T> rest) {}

  /**
   * One reading so far.
   *
   * @param item the item at the conflict
   * @param variable the outermost rule so far, as a variable of the configuration's state
   * @param pending the items whose rests are still to be read, the innermost first
   * @param needsToken whether the conflict's token is still to be read
   * @param written what writes the moves after the conflict, the last first
   */
  record Side(
      int item,
      int variable,
      IntList pending,
      boolean needsToken,
      @Nullable Trail<Consumer<IntList>> written) {
    Side at(int outer) {
      return new Side(item, outer, pending, needsToken, written);
    }

    Side withPending(IntList items) {
      return new Side(item, variable, items, needsToken, written);
    }

    Side writing(Consumer<IntList> moves, boolean readsToken) {
      return new Side(
          item, variable, pending, needsToken && !readsToken, new Trail<>(moves, written));
    }

    boolean isComplete() {
      return pending.isEmpty() && !needsToken;
    }
  }

  /**
   * Both readings so far.
   *
   * @param prefix the transitions from the state to the conflict
   * @param spent the cost of what is in the two inputs so far
   */
  record Configuration(
      int state, Side one, Side other, @Nullable Trail<Transition> prefix, int spent, int steps) {
    Side side(boolean isOne) {
      return isOne ? one : other;
    }

    Configuration with(Side first, Side second, int cost) {
      return new Configuration(
          state, first, second, prefix, TransitionCosts.add(spent, cost), steps + 1);
    }

    Configuration with(boolean isOne, Side side, int cost) {
      return with(isOne ? side : one, isOne ? other : side, cost);
    }
  }

  private record Key(int state, IntList one, IntList other) {}

  private record Ranked(long rank, int age, Configuration configuration) {}

  ConflictSearch(ItemContexts contexts, ActionPair conflict, long steps) {
    this.contexts = contexts;
    this.conflict = conflict;
    beginning = contexts.beginningWith(conflict.token());
    budget = new TableBudget(steps);
  }

  /**
   * The order in which configurations are tried.
   *
   * @param estimate the least cost of both inputs that one can lead to
   * @param excess how much more of it one side has left to read than the other
   */
  abstract long rank(int estimate, int excess, int steps);

  /** Offers the configurations after one. */
  abstract void expand(Configuration configuration);

  /**
   * Two readings, or none if there are none.
   *
   * @throws TableBudget.Exceeded if the search cannot tell
   */
  final List<Reading> run() {
    for (Member one : conflict.first()) {
      for (Member other : conflict.second()) {
        offer(new Configuration(conflict.state(), start(one), start(other), null, 0, 0));
      }
    }
    while (!open.isEmpty()) {
      Configuration next = open.remove().configuration();
      Side one = next.one();
      Side other = next.other();
      if (one.variable() == other.variable() && one.isComplete() && other.isComplete()) {
        return finish(next);
      } else if (seen.add(new Key(next.state(), key(one), key(other)))) {
        expand(next);
      }
    }
    return List.of();
  }

  private static Side start(Member member) {
    return new Side(member.item(), member.variable(), IntList.of(member.item()), true, null);
  }

  /**
   * All of a side that decides what can still come. Outer items with nothing left to read do not.
   */
  private IntList key(Side side) {
    IntList key = new IntArrayList();
    for (int item : side.pending()) {
      if (key.isEmpty() || contexts.grammar.symbol(item) != FlatGrammar.NO_SYMBOL) {
        key.add(item);
      }
    }
    key.add(side.needsToken() ? ~side.variable() : side.variable());
    return key;
  }

  void offer(Configuration next) {
    budget.spend(CONFIGURATION_COST + next.one().pending().size() + next.other().pending().size());
    int remaining = remaining(next, next.one());
    int otherRemaining = remaining(next, next.other());
    int estimate =
        TransitionCosts.add(next.spent(), TransitionCosts.add(remaining, otherRemaining));
    if (estimate < TransitionCosts.INFINITE) {
      open.add(
          new Ranked(
              rank(estimate, Math.abs(remaining - otherRemaining), next.steps()), age--, next));
    }
  }

  /** The least that is still to be added to a side's input; infinite if the token cannot be. */
  private int remaining(Configuration at, Side side) {
    int cost = contexts.around(at.state(), side.variable());
    boolean hasToken = !side.needsToken();
    boolean isEmpty = true;
    for (int item : side.pending()) {
      cost = TransitionCosts.add(cost, contexts.shortest.rest(item));
      hasToken |= isEmpty && beginning.rest(item) < TransitionCosts.INFINITE;
      isEmpty &= contexts.shortest.rest(item) == 0;
    }
    return hasToken
            || (isEmpty && contexts.mayFollow(at.state(), side.variable(), conflict.token()))
        ? cost
        : TransitionCosts.INFINITE;
  }

  /**
   * Moves a side out to the items that call its rule. Only a side at the start of its rule can do
   * that, so if the preferred side is not, the other is tried. If neither is, both step back to
   * each state before this one.
   */
  final void climb(Configuration at, boolean prefersOne) {
    for (boolean isOne : new boolean[] {prefersOne, !prefersOne}) {
      Side side = at.side(isOne);
      if (contexts.isPredicted(at.state(), side.variable())) {
        for (Member caller : contexts.callers(at.state(), side.variable())) {
          IntList pending = new IntArrayList(side.pending());
          pending.add(caller.item() + 1);
          offer(at.with(isOne, side.at(caller.variable()).withPending(pending), 0));
        }
        return;
      }
    }
    contexts.machine.incoming(at.state()).forEach(transition -> offer(back(at, transition)));
  }

  private Configuration back(Configuration at, Transition transition) {
    int cost = contexts.costs.of(transition);
    return new Configuration(
        transition.from(),
        at.one().at(contexts.source(transition, at.one().variable())),
        at.other().at(contexts.source(transition, at.other().variable())),
        new Trail<>(transition, at.prefix()),
        TransitionCosts.add(at.spent(), TransitionCosts.add(cost, cost)),
        at.steps());
  }

  /** A side that has also read the rest of an item. */
  final Side reading(Side side, ShortestItemInputs chooser, int item) {
    return side.writing(moves -> chooser.write(item, moves, moveBudget), chooser == beginning);
  }

  private List<Reading> finish(Configuration joined) {
    Configuration at = joined;
    while (at.state() != 0 || at.one().variable() != 0) {
      if (contexts.isPredicted(at.state(), at.one().variable())) {
        Member caller = contexts.bestCaller(at.state(), at.one().variable());
        at = at.with(returning(at.one(), caller), returning(at.other(), caller), 0);
      } else {
        at = back(at, contexts.bestEntry(at.state(), at.one().variable()));
      }
    }
    IntList prefix = prefix(at);
    return List.of(complete(prefix, at.one()), complete(prefix, at.other()));
  }

  private Side returning(Side side, Member caller) {
    return reading(side.at(caller.variable()), contexts.shortest, caller.item() + 1);
  }

  private IntList prefix(Configuration at) {
    IntList moves = new IntArrayList();
    MoveListener recorder =
        new MoveListener() {
          @Override
          public void shift(int token) {
            moves.add(token);
          }

          @Override
          public void reduce(int state, int reduction) {
            moveBudget.spend(1);
            moves.add(~contexts.table.automaton.core(state).reductions.get(reduction).rule());
          }
        };
    for (Trail<Transition> rest = at.prefix(); rest != null; rest = rest.rest()) {
      contexts.costs.play(rest.head(), recorder);
    }
    return moves;
  }

  private static Reading complete(IntList prefix, Side side) {
    ArrayDeque<Consumer<IntList>> writers = new ArrayDeque<>();
    for (Trail<Consumer<IntList>> rest = side.written(); rest != null; rest = rest.rest()) {
      writers.push(rest.head());
    }
    IntList moves = new IntArrayList(prefix);
    writers.forEach(writer -> writer.accept(moves));
    return new Reading(moves, prefix.size(), side.item());
  }
}

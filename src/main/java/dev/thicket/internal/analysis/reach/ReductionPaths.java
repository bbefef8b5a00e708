package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * The paths that reductions pop, and the rows and columns that can be merged along them (5.1).
 *
 * <p>The paper has one path for each goto and production. Here a letter may be any of several
 * tokens or head sets, so paths part and meet again, and listing them would take exponential time.
 * They are kept as a graph instead.
 *
 * <p>The partitions are the exact solution of Equations 4 to 6. With each meet made once, the
 * approximation of 6.2 is not needed.
 */
final class ReductionPaths {
  /** The symbol of the reduction that accepts, and the index of that reduction. */
  static final int ACCEPT = -1;

  /** In the order in which they were found. */
  final List<Rest> all = new ArrayList<>();

  private final LrMachine machine;
  private final PartitionLattice partitions;
  private final List<Long2ObjectMap<Rest>> byState = new ArrayList<>();
  private final List<List<Rest>> endingIn = new ArrayList<>();
  private final TokenPartition[] first;
  private final ArrayDeque<Rest> refined = new ArrayDeque<>();

  /**
   * The ways from a state to a reduction to {@code symbol} that pops {@code depth} states more than
   * were pushed on the way. At depth 0 they are the ways to take a goto.
   */
  static final class Rest {
    final int number;
    final int state;
    final int symbol;
    final int depth;

    /** The reductions of this state that end a way at once. */
    final IntList reductions = new IntArrayList(0);

    final List<Step> steps = new ArrayList<>(0);

    /** The paper's follow: the lookaheads that make no difference to these ways. */
    TokenPartition follow;

    private final List<Rest> before = new ArrayList<>(0);
    private boolean isQueued;

    private Rest(int number, int state, int symbol, int depth, TokenPartition follow) {
      this.number = number;
      this.state = state;
      this.symbol = symbol;
      this.depth = depth;
      this.follow = follow;
    }
  }

  record Step(Transition transition, Rest then) {}

  ReductionPaths(LrMachine machine, PartitionLattice partitions, TableBudget budget) {
    this.machine = machine;
    this.partitions = partitions;
    first = new TokenPartition[machine.size()];
    for (int state = 0; state < machine.size(); state++) {
      byState.add(new Long2ObjectOpenHashMap<>(0));
      endingIn.add(new ArrayList<>(0));
      first[state] = partitions.empty;
      addReductions(state);
    }
    for (int i = 0; i < all.size(); i++) {
      addSteps(all.get(i), budget);
    }
    solve(budget);
  }

  /** The paper's first: the rows of every matrix that begins in a state. */
  TokenPartition first(int state) {
    return first[state];
  }

  private void addReductions(int state) {
    List<Reduction> reductions = machine.table.automaton.core(state).reductions;
    for (int i = 0; i < reductions.size(); i++) {
      if (!machine.lookaheads(state, i).isEmpty()) {
        end(rest(state, reductions.get(i).symbol(), reductions.get(i).length()), i);
      }
    }
    if (machine.accepts(state)) {
      int length = machine.table.grammar.rules.get(FlatGrammar.ACCEPT).length();
      end(rest(state, ACCEPT, length), ACCEPT);
    }
  }

  private void end(Rest rest, int reduction) {
    rest.reductions.add(reduction);
    endingIn.get(rest.state).add(rest);
  }

  private void addSteps(Rest rest, TableBudget budget) {
    if (rest.depth > 0) {
      budget.spend(4L * machine.incoming(rest.state).size());
      for (Transition transition : machine.incoming(rest.state)) {
        Rest earlier = rest(transition.from(), rest.symbol, rest.depth - 1);
        earlier.steps.add(new Step(transition, rest));
        rest.before.add(earlier);
      }
    }
  }

  private Rest rest(int state, int symbol, int depth) {
    long key = IntPairs.of(symbol, depth);
    Rest rest = byState.get(state).get(key);
    if (rest == null) {
      rest = new Rest(all.size(), state, symbol, depth, partitions.empty);
      byState.get(state).put(key, rest);
      all.add(rest);
    }
    return rest;
  }

  /** The columns of one of a state's reductions. */
  TokenPartition reduced(int state, int reduction) {
    return reduction == ACCEPT
        ? first[state]
        : partitions.inside(first[state], machine.lookaheads(state, reduction));
  }

  private void solve(TableBudget budget) {
    for (int state = 0; state < machine.size(); state++) {
      if (state == 0 || machine.incoming(state).stream().anyMatch(in -> !in.tokens().isEmpty())) {
        refineFirst(state, partitions.top);
      }
    }
    while (!refined.isEmpty()) {
      Rest rest = refined.remove();
      rest.isQueued = false;
      budget.spend(1 + rest.before.size() / Long.BYTES);
      rest.before.forEach(earlier -> refineFollow(earlier, rest.follow));
      if (rest.depth == 0 && rest.symbol != ACCEPT) {
        refineFirst(machine.table.automaton.successor(rest.state, rest.symbol), rest.follow);
      }
    }
  }

  private void refineFirst(int state, TokenPartition by) {
    TokenPartition finer = partitions.meet(first[state], by);
    if (finer != first[state]) {
      first[state] = finer;
      for (Rest rest : endingIn.get(state)) {
        rest.reductions.forEach(reduction -> refineFollow(rest, reduced(state, reduction)));
      }
    }
  }

  private void refineFollow(Rest rest, TokenPartition by) {
    TokenPartition finer = partitions.meet(rest.follow, by);
    if (finer != rest.follow && !rest.isQueued) {
      rest.isQueued = true;
      refined.add(rest);
    }
    rest.follow = finer;
  }
}

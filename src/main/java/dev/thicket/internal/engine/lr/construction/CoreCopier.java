package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Lr0Automaton;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.LrAutomaton;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies each core into as many states as a {@link Splitter} tells apart.
 *
 * <p>A state that gains lookaheads by a merge is visited again, and its edges may then lead
 * elsewhere, so only the states still reachable at the end are kept.
 */
final class CoreCopier {
  private final Lr0Automaton cores;
  private final Splitter splitter;
  private final TableBudget budget;
  private final List<List<State>> statesOfCore = new ArrayList<>();
  private final Map<Key, State> known = new HashMap<>();
  private final ArrayDeque<State> queue = new ArrayDeque<>();
  private final List<State> kept = new ArrayList<>();

  private record Key(int core, List<BitSet> kernel) {}

  private static final class State {
    final Core core;
    final State[] targets;
    BitSet[] kernel;
    boolean queued = true;
    int number = -1;

    State(Core core, BitSet[] kernel) {
      this.core = core;
      this.kernel = kernel;
      targets = new State[core.edges.size()];
    }
  }

  CoreCopier(Lr0Automaton cores, Splitter splitter, TableBudget budget) {
    this.cores = cores;
    this.splitter = splitter;
    this.budget = budget;
    cores.all().forEach(core -> statesOfCore.add(new ArrayList<>(1)));
  }

  LrAutomaton run() {
    State start = add(cores.all().get(0), Digraph.emptySets(1));
    while (!queue.isEmpty()) {
      visit(queue.remove());
    }
    start.number = 0;
    kept.add(start);
    List<int[]> targets = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      IntArrayList row = new IntArrayList(kept.get(i).targets.length);
      for (State target : kept.get(i).targets) {
        if (target.number < 0) {
          target.number = kept.size();
          kept.add(target);
        }
        row.add(target.number);
      }
      targets.add(row.elements());
    }
    return new LrAutomaton(cores, kept.stream().map(state -> state.core).toList(), targets);
  }

  /** The sets of all variables of a state of the automaton that {@link #run} returned. */
  BitSet[] setsOf(int state) {
    return splitter.close(kept.get(state).core, kept.get(state).kernel);
  }

  private void visit(State state) {
    state.queued = false;
    BitSet[] sets = null;
    for (int index = 0; index < state.targets.length; index++) {
      Core.Edge edge = state.core.edges.get(index);
      List<State> copies = statesOfCore.get(edge.target.number);
      budget.spend(edge.sources.length);
      if (splitter.splits(edge.target)) {
        sets = sets == null ? splitter.close(state.core, state.kernel) : sets;
        BitSet[] kernel = new BitSet[edge.sources.length];
        for (int i = 0; i < kernel.length; i++) {
          kernel[i] = splitter.carry(edge.target, i, sets[edge.sources[i]]);
        }
        state.targets[index] = stateOf(edge.target, kernel);
      } else if (copies.isEmpty()) {
        state.targets[index] = add(edge.target, Digraph.emptySets(edge.sources.length));
      } else {
        state.targets[index] = copies.get(0);
      }
    }
  }

  private State stateOf(Core core, BitSet[] kernel) {
    Key key = new Key(core.number, Arrays.asList(kernel));
    State state = known.get(key);
    if (state == null) {
      state = splitter.merges() ? mergeOrAdd(core, kernel) : add(core, kernel);
      known.put(key, state);
    }
    return state;
  }

  private State mergeOrAdd(Core core, BitSet[] kernel) {
    for (State state : statesOfCore.get(core.number)) {
      if (splitter.mayMerge(core, state.kernel, kernel)) {
        BitSet[] union = new BitSet[kernel.length];
        for (int i = 0; i < union.length; i++) {
          union[i] = (BitSet) kernel[i].clone();
          union[i].or(state.kernel[i]);
        }
        if (!state.queued && !Arrays.equals(union, state.kernel)) {
          state.queued = true;
          queue.add(state);
        }
        state.kernel = union;
        return state;
      }
    }
    return add(core, kernel);
  }

  private State add(Core core, BitSet[] kernel) {
    budget.spendOnState(core, cores.grammar());
    State state = new State(core, kernel);
    statesOfCore.get(core.number).add(state);
    queue.add(state);
    return state;
  }
}

package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.reach.DijkstraQueue;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.table.LookaheadEquations.Place;
import dev.thicket.internal.engine.lr.table.LrTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the items of all states lead to one another, which is the paper's NFA, and for each variable
 * the shortest input around it: all that is read before it, and after its rule has ended. A search
 * from a conflict must add at least that much, so it serves as the A* estimate.
 */
final class ItemContexts {
  final LrTable table;
  final FlatGrammar grammar;
  final LrMachine machine;
  final TransitionCosts costs;
  final ShortestItemInputs shortest;

  /** The first vertex of each state; a vertex is a variable of a state. */
  private final int[] offsets;

  private final IntList stateOfVertex = new IntArrayList();
  private final DijkstraQueue distances;

  /** By vertex, on its shortest way: the transition into a kernel item, or a kind's caller. */
  private final Transition[] entries;

  private final Member[] bestCallers;
  private final Map<Core, List<Call>> calls = new HashMap<>();
  private final Map<Integer, ShortestItemInputs> beginnings = new HashMap<>();

  /** For one variable of a core: the items that predict it, and what its own items predict. */
  private record Call(List<Member> callers, List<Member> callees) {}

  ItemContexts(LrTable table) {
    this.table = table;
    grammar = table.grammar;
    machine = LrMachine.blind(table);
    costs = new TransitionCosts(machine);
    shortest = new ShortestItemInputs(machine);
    offsets = new int[machine.size()];
    for (int state = 0; state < offsets.length; state++) {
      offsets[state] = stateOfVertex.size();
      for (int i = 0; i < core(state).variableCount(); i++) {
        stateOfVertex.add(state);
      }
    }
    distances = new DijkstraQueue(stateOfVertex.size());
    entries = new Transition[stateOfVertex.size()];
    bestCallers = new Member[entries.length];
    search();
  }

  private void search() {
    List<List<Advance>> advances = advances();
    distances.offer(0, 0);
    for (int vertex = distances.take(); vertex >= 0; vertex = distances.take()) {
      int state = stateOfVertex.getInt(vertex);
      int variable = vertex - offsets[state];
      int distance = distances.distance(vertex);
      for (Member callee : calls(state).get(variable).callees()) {
        int target = offsets[state] + callee.variable();
        if (distances.offer(
            target, TransitionCosts.add(distance, shortest.rest(callee.item() + 1)))) {
          bestCallers[target] = new Member(callee.item(), variable);
        }
      }
      for (Advance advance : advances.get(vertex)) {
        if (distances.offer(
            advance.to(), TransitionCosts.add(distance, costs.of(advance.transition())))) {
          entries[advance.to()] = advance.transition();
        }
      }
    }
  }

  private record Advance(Transition transition, int to) {}

  private List<List<Advance>> advances() {
    List<List<Advance>> advances = new ArrayList<>();
    stateOfVertex.forEach(state -> advances.add(new ArrayList<>(1)));
    for (int state = 0; state < offsets.length; state++) {
      for (Transition transition : machine.outgoing(state)) {
        for (int i = 0; i < core(transition.to()).kernel.length; i++) {
          advances
              .get(offsets[state] + source(transition, i))
              .add(new Advance(transition, offsets[transition.to()] + i));
        }
      }
    }
    return advances;
  }

  private List<Call> calls(int state) {
    return calls.computeIfAbsent(core(state), this::findCalls);
  }

  private List<Call> findCalls(Core core) {
    List<Call> found = new ArrayList<>();
    Int2IntMap variableOfKind = new Int2IntOpenHashMap();
    for (int variable = 0; variable < core.variableCount(); variable++) {
      found.add(new Call(new ArrayList<>(0), new ArrayList<>(0)));
      if (variable >= core.kernel.length) {
        variableOfKind.put(core.prediction(variable).kind(), variable);
      }
    }
    for (int variable = 0; variable < core.variableCount(); variable++) {
      for (int item : items(core, variable).toArray()) {
        for (int kind : grammar.callees(item)) {
          found.get(variableOfKind.get(kind)).callers().add(new Member(item, variable));
          found.get(variable).callees().add(new Member(item, variableOfKind.get(kind)));
        }
      }
    }
    return found;
  }

  private IntStream items(Core core, int variable) {
    return variable < core.kernel.length
        ? IntStream.of(core.kernel[variable])
        : grammar.rulesOf(core.prediction(variable).kind()).intStream().map(grammar::firstItem);
  }

  private Core core(int state) {
    return table.automaton.core(state);
  }

  /** Whether a variable is a predicted kind, and not a kernel item. */
  boolean isPredicted(int state, int variable) {
    return variable >= core(state).kernel.length;
  }

  /** The items of a state that wait for a predicted variable. */
  List<Member> callers(int state, int variable) {
    return calls(state).get(variable).callers();
  }

  /** The variable before a transition that a kernel item after it continues. */
  int source(Transition transition, int variable) {
    return core(transition.from()).edges.get(transition.edge()).sources[variable];
  }

  /** The cost of the shortest input around a variable. */
  int around(int state, int variable) {
    return distances.distance(offsets[state] + variable);
  }

  Member bestCaller(int state, int variable) {
    return bestCallers[offsets[state] + variable];
  }

  Transition bestEntry(int state, int variable) {
    return entries[offsets[state] + variable];
  }

  ShortestItemInputs beginningWith(int token) {
    return beginnings.computeIfAbsent(token, key -> new ShortestItemInputs(shortest, token));
  }

  /** Whether a token can come after a variable's rule. */
  boolean mayFollow(int state, int variable, int token) {
    return table.equations.value(state, variable).get(token);
  }

  /**
   * Where a reduction's lookahead came from: an item with its dot after a rule and before the
   * token. The symbolic flow leads to the state that generates it, and calls lead on from there.
   */
  int origin(int state, List<Member> reduction, int token) {
    Place start =
        reduction.stream()
            .flatMap(member -> table.equations.origin(state, member.variable(), token).stream())
            .findFirst()
            .orElseThrow();
    IntList variables = IntArrayList.of(start.variable());
    for (int i = 0; ; i++) {
      for (Member caller : callers(start.state(), variables.getInt(i))) {
        if (beginningWith(token).rest(caller.item() + 1) < TransitionCosts.INFINITE) {
          return caller.item() + 1;
        } else if (shortest.rest(caller.item() + 1) == 0
            && !variables.contains(caller.variable())) {
          variables.add(caller.variable());
        }
      }
    }
  }
}

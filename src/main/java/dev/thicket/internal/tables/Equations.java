package dev.thicket.internal.tables;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The flow of lookaheads through an automaton, and its least solution (<i>Symbolic Lookaheads for
 * Bottom-up Parsing</i>, 3 and 4).
 *
 * <p>Each variable of each state is one unknown: the tokens generated there, and those of the
 * unknowns that it <i>gets</i>. The paper gives predicted items no variables, and copies their
 * symbolic sets into every equation that they flow to; a variable says the same in one number.
 */
public final class Equations {
  public final Automaton automaton;

  /** The first unknown of each state, and then their number. */
  private final int[] offsets;

  private final List<IntList> gets;
  private final BitSet[] ground;

  /** For each unknown, its class: its index in the reduced system. */
  private final int[] classes;

  private final BitSet[] values;

  /** A variable of a state. */
  public record Place(int state, int variable) {}

  Equations(Automaton automaton) {
    this.automaton = automaton;
    offsets = new int[automaton.size() + 1];
    for (int state = 0; state < automaton.size(); state++) {
      offsets[state + 1] = offsets[state] + automaton.core(state).variableCount();
    }
    gets = FlatGrammar.emptyLists(offsets[automaton.size()]);
    ground = new BitSet[gets.size()];
    Arrays.fill(ground, new BitSet());
    for (int state = 0; state < automaton.size(); state++) {
      define(state);
    }
    classes = new int[gets.size()];
    values = solve();
  }

  private void define(int state) {
    Core core = automaton.core(state);
    for (int variable = core.kernel.length; variable < core.variableCount(); variable++) {
      BitSet inherited = core.prediction(variable).inherited();
      ground[unknown(state, variable)] = core.prediction(variable).generated();
      for (int i = inherited.nextSetBit(0); i >= 0; i = inherited.nextSetBit(i + 1)) {
        gets.get(unknown(state, variable)).add(unknown(state, i));
      }
    }
    for (int edge = 0; edge < core.edges.size(); edge++) {
      int[] sources = core.edges.get(edge).sources;
      int target = automaton.target(state, edge);
      for (int i = 0; i < sources.length; i++) {
        gets.get(unknown(target, i)).add(unknown(state, sources[i]));
      }
    }
  }

  /** Algorithm 2: an unknown that only copies an earlier one joins its class. */
  private BitSet[] solve() {
    IntList representatives = new IntArrayList();
    for (int unknown = 0; unknown < classes.length; unknown++) {
      IntList sources = gets.get(unknown);
      if (sources.size() == 1 && sources.getInt(0) < unknown && ground[unknown].isEmpty()) {
        classes[unknown] = classes[sources.getInt(0)];
      } else {
        classes[unknown] = representatives.size();
        representatives.add(unknown);
      }
    }
    List<IntList> reduced = new ArrayList<>();
    BitSet[] reducedGround = new BitSet[representatives.size()];
    for (int representative : representatives) {
      int[] sources = gets.get(representative).toIntArray();
      for (int i = 0; i < sources.length; i++) {
        sources[i] = classes[sources[i]];
      }
      reducedGround[reduced.size()] = ground[representative];
      reduced.add(IntArrayList.wrap(sources));
    }
    return new Digraph(reduced).close(reducedGround);
  }

  int unknown(int state, int variable) {
    return offsets[state] + variable;
  }

  /** The lookaheads of a variable; the set is shared and must not be changed. */
  public BitSet value(int state, int variable) {
    return values[classes[unknown(state, variable)]];
  }

  /** A new set of the tokens on which a state may reduce, before any conflict is resolved. */
  public BitSet lookaheads(int state, Reduction reduction) {
    BitSet tokens = new BitSet();
    for (int variable : reduction.variables()) {
      tokens.or(value(state, variable));
    }
    return tokens;
  }

  /** For each unknown, the union of the given sets of all unknowns that it flows to. */
  BitSet[] spreadBackwards(List<Place> places, List<BitSet> sets) {
    List<IntList> flowsTo = FlatGrammar.emptyLists(gets.size());
    for (int unknown = 0; unknown < gets.size(); unknown++) {
      for (int source : gets.get(unknown)) {
        flowsTo.get(source).add(unknown);
      }
    }
    BitSet[] seeds = Digraph.emptySets(gets.size());
    for (int i = 0; i < places.size(); i++) {
      seeds[unknown(places.get(i).state(), places.get(i).variable())].or(sets.get(i));
    }
    return new Digraph(flowsTo).close(seeds);
  }

  /**
   * Where a lookahead came from: a shortest flow from a prediction that generates the token to this
   * variable. Empty if the variable does not have the token.
   */
  public List<Place> origin(int state, int variable, int token) {
    var flowsTo = new Int2IntOpenHashMap();
    IntList queue = new IntArrayList(IntLists.singleton(unknown(state, variable)));
    flowsTo.put(queue.getInt(0), -1);
    for (int i = 0; i < queue.size(); i++) {
      int unknown = queue.getInt(i);
      if (ground[unknown].get(token)) {
        List<Place> flow = new ArrayList<>();
        for (int step = unknown; step >= 0; step = flowsTo.get(step)) {
          int found = Arrays.binarySearch(offsets, step);
          int owner = found >= 0 ? found : -found - 2;
          flow.add(new Place(owner, step - offsets[owner]));
        }
        return flow;
      }
      for (int source : gets.get(unknown)) {
        if (values[classes[source]].get(token) && !flowsTo.containsKey(source)) {
          flowsTo.put(source, unknown);
          queue.add(source);
        }
      }
    }
    return List.of();
  }
}

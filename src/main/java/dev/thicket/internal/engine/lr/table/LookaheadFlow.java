package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.engine.lr.items.Core;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One system of lookahead equations, and its least solution (<i>Symbolic Lookaheads for Bottom-up
 * Parsing</i>, 3 and 4).
 *
 * <p>Each variable of each state is one unknown: the tokens generated there, and those of the
 * unknowns that it <i>gets</i>. The paper gives predicted items no variables, and copies their
 * symbolic sets into every equation that they flow to; a variable says the same in one number.
 */
final class LookaheadFlow {
  /** The first unknown of each state, and then their number. */
  final int[] offsets;

  /** For each unknown, the unknowns whose tokens it has too. */
  final int[][] gets;

  /** For each unknown, the tokens generated there. */
  final BitSet[] ground;

  private final LrAutomaton automaton;
  private final boolean withLeaves;

  /** For each unknown, its class: its index in the reduced system. */
  private final int[] classes;

  private final BitSet[] values;

  /** If the {@linkplain Core#isLeaf leaves} are left out, their unknowns stay empty. */
  LookaheadFlow(LrAutomaton automaton, boolean withLeaves) {
    this.automaton = automaton;
    this.withLeaves = withLeaves;
    offsets = new int[automaton.size() + 1];
    for (int state = 0; state < automaton.size(); state++) {
      offsets[state + 1] = offsets[state] + automaton.core(state).variableCount();
    }
    gets = new int[offsets[automaton.size()]][];
    ground = new BitSet[gets.length];
    Arrays.fill(ground, new BitSet());
    int[] entries = new int[automaton.size()];
    for (int state = 0; state < automaton.size(); state++) {
      countEntries(state, entries);
    }
    for (int state = 0; state < automaton.size(); state++) {
      declare(state, entries[state]);
    }
    for (int state = automaton.size() - 1; state >= 0; state--) {
      connect(state, entries);
    }
    classes = new int[gets.length];
    values = solve();
  }

  private int[] edges(int state) {
    return automaton.core(state).edgeIndices(withLeaves);
  }

  private void countEntries(int state, int[] entries) {
    for (int edge : edges(state)) {
      entries[automaton.target(state, edge)]++;
    }
  }

  private void declare(int state, int entries) {
    Core core = automaton.core(state);
    for (int variable = 0; variable < core.kernel.length; variable++) {
      gets[offsets[state] + variable] = new int[entries];
    }
    for (int variable = core.kernel.length; variable < core.variableCount(); variable++) {
      Core.Prediction prediction = core.prediction(variable);
      int[] sources = new int[prediction.inherited().cardinality()];
      for (int i = 0, item = -1; i < sources.length; i++) {
        item = prediction.inherited().nextSetBit(item + 1);
        sources[i] = offsets[state] + item;
      }
      gets[offsets[state] + variable] = sources;
      ground[offsets[state] + variable] = prediction.generated();
    }
  }

  private void connect(int state, int[] entriesLeft) {
    for (int edge : edges(state)) {
      int[] sources = automaton.core(state).edges.get(edge).sources;
      int target = automaton.target(state, edge);
      int entry = --entriesLeft[target];
      for (int i = 0; i < sources.length; i++) {
        gets[offsets[target] + i][entry] = offsets[state] + sources[i];
      }
    }
  }

  /** Algorithm 2: an unknown that only copies an earlier one joins its class. */
  private BitSet[] solve() {
    int[][] reduced = new int[gets.length][];
    BitSet[] reducedGround = new BitSet[gets.length];
    int count = 0;
    for (int unknown = 0; unknown < classes.length; unknown++) {
      int[] sources = gets[unknown];
      if (sources.length == 1 && sources[0] < unknown && ground[unknown].isEmpty()) {
        classes[unknown] = classes[sources[0]];
      } else {
        reduced[count] = sources;
        reducedGround[count] = ground[unknown];
        classes[unknown] = count++;
      }
    }
    for (int i = 0; i < count; i++) {
      reduced[i] = classesOf(reduced[i]);
    }
    return new Digraph(Arrays.copyOf(reduced, count)).close(reducedGround);
  }

  private int[] classesOf(int[] unknowns) {
    int[] found = new int[unknowns.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = classes[unknowns[i]];
    }
    return found;
  }

  BitSet value(int unknown) {
    return values[classes[unknown]];
  }
}

package dev.thicket.internal.tables;

import java.util.ArrayList;
import java.util.List;

/** States, each a copy of a core. State 0 is the start, and a state's first predecessor is less. */
public final class Automaton {
  public final Cores cores;
  private final List<Core> coreOfState;

  /** For each state, the target of each of its core's edges. */
  private final List<int[]> targets;

  Automaton(Cores cores, List<Core> coreOfState, List<int[]> targets) {
    this.cores = cores;
    this.coreOfState = coreOfState;
    this.targets = targets;
  }

  /** One state for each core, with the same number. */
  static Automaton merged(Cores cores) {
    List<int[]> targets = new ArrayList<>();
    for (Core core : cores.all()) {
      int[] row = new int[core.edges.size()];
      for (int edge = 0; edge < row.length; edge++) {
        row[edge] = core.edges.get(edge).target.number;
      }
      targets.add(row);
    }
    return new Automaton(cores, cores.all(), targets);
  }

  public int size() {
    return coreOfState.size();
  }

  public Core core(int state) {
    return coreOfState.get(state);
  }

  /** Where the edge with this index in {@link Core#edges} leads. */
  public int target(int state, int edge) {
    return targets.get(state)[edge];
  }

  /** Where the edge with a symbol leads, or -1 if there is none. */
  public int successor(int state, int symbol) {
    int edge = core(state).edgeOf(symbol);
    return edge < 0 ? -1 : target(state, edge);
  }
}

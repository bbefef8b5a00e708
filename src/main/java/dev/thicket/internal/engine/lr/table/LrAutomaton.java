package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Lr0Automaton;
import java.util.ArrayList;
import java.util.List;

/** States, each a copy of a core. State 0 is the start. */
public final class LrAutomaton {
  public final Lr0Automaton cores;
  private final Core[] coreOfState;

  /** For each state, the target of each of its core's edges. */
  private final int[][] targets;

  public LrAutomaton(Lr0Automaton cores, List<Core> coreOfState, List<int[]> targets) {
    this.cores = cores;
    this.coreOfState = coreOfState.toArray(new Core[0]);
    this.targets = targets.toArray(new int[0][]);
  }

  /** One state for each core, with the same number. */
  public static LrAutomaton merged(Lr0Automaton cores) {
    List<int[]> targets = new ArrayList<>();
    for (Core core : cores.all()) {
      targets.add(core.targets);
    }
    return new LrAutomaton(cores, cores.all(), targets);
  }

  public int size() {
    return coreOfState.length;
  }

  public Core core(int state) {
    return coreOfState[state];
  }

  /** Where the edge with this index in {@link Core#edges} leads. */
  public int target(int state, int edge) {
    return targets[state][edge];
  }

  /** Where the edge with a symbol leads, or -1 if there is none. */
  public int successor(int state, int symbol) {
    int edge = core(state).edgeOf(symbol);
    return edge < 0 ? -1 : target(state, edge);
  }
}

package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.grammar.network.Transition;
import java.util.ArrayList;
import java.util.List;

/**
 * A call of which one side is nulled, so that its source is complete when the other side is.
 *
 * @param viaCallee true if the callee reads the input and the target is nulled
 */
public record Rung(Transition call, boolean viaCallee) implements Comparable<Rung> {
  public int parent() {
    return call.source();
  }

  /** The side that reads the input. */
  public int child() {
    return viaCallee ? call.symbol() : call.target();
  }

  public int nulled() {
    return viaCallee ? call.target() : call.symbol();
  }

  /**
   * A number for this rung, below twice the number of transitions. Of a parent's rungs, the most
   * preferred has the least.
   */
  public int id() {
    return 2 * call.id() + (viaCallee ? 0 : 1);
  }

  @Override
  public int compareTo(Rung other) {
    return Integer.compare(id(), other.id());
  }

  /** The id of the call of the rung with an id. */
  public static int callId(int id) {
    return id / 2;
  }

  public static boolean isViaCallee(int id) {
    return id % 2 == 0;
  }

  /** The rungs whose child is a state. */
  static List<Rung> above(Closures closures, int state) {
    List<Rung> rungs = new ArrayList<>();
    for (Transition call : closures.network().callsOf(state)) {
      if (closures.nulling().isNullable(call.target())) {
        rungs.add(new Rung(call, true));
      }
    }
    for (Transition call : closures.network().callsBefore(state)) {
      if (closures.nulling().isNullable(call.symbol())) {
        rungs.add(new Rung(call, false));
      }
    }
    return rungs;
  }
}

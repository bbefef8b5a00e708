package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The graphs of the states that a state can begin with, which show its left recursion and cycles.
 */
public final class Corners {
  /** An edge leads from a state to each that can derive the beginning of its input. */
  public final Digraph beginnings;

  /** An edge leads from a state to each that can derive all of its input. */
  public final Digraph wholes;

  Corners(Network network) {
    int[][] first = new int[network.stateCount()][];
    int[][] only = new int[first.length][];
    for (int state = 0; state < first.length; state++) {
      first[state] = successors(network, state, false);
      only[state] = successors(network, state, true);
    }
    beginnings = new Digraph(first);
    wholes = new Digraph(only);
  }

  private static int[] successors(Network network, int state, boolean whole) {
    NullDerivations nulling = network.nulling();
    IntList next = new IntArrayList();
    for (Transition way : network.from(state)) {
      if (way.isCall() && (!whole || nulling.isNullable(way.target()))) {
        next.add(way.symbol());
      }
      if (way.isCall() && nulling.canBeSkipped(way)) {
        next.add(way.target());
      }
    }
    return next.toIntArray();
  }
}

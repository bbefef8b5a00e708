package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The tokens that can come right after each state's derivations, in some sentence. */
public final class FollowSets {
  private final BitSet[] follow;

  public FollowSets(Network network) {
    BitSet[] direct = Digraph.emptySets(network.stateCount());
    List<IntList> endsWith = new ArrayList<>();
    for (int state = 0; state < direct.length; state++) {
      endsWith.add(new IntArrayList());
    }
    for (Transition way : network.transitions()) {
      add(network, way, direct, endsWith);
    }
    follow = new Digraph(endsWith).close(direct);
  }

  private static void add(
      Network network, Transition way, BitSet[] direct, List<IntList> endsWith) {
    if (!way.isEnd()) {
      endsWith.get(way.target()).add(way.source());
    }
    if (way.isCall()) {
      direct[way.symbol()].or(network.first().of(way.target()));
      if (network.nulling().isNullable(way.target())) {
        endsWith.get(way.symbol()).add(way.source());
      }
    }
  }

  public boolean canFollow(int state, int type) {
    return follow[state].get(type);
  }
}

package dev.thicket.internal.engine.tagged;

import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestGrammar;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** For each type of token, the states after whose derivations it can come. */
final class FollowedStates {
  private final Network network;
  private final ConcurrentMap<Integer, BitSet> byType = new ConcurrentHashMap<>();

  FollowedStates(ForestGrammar grammar) {
    network = grammar.network();
  }

  /** The set must not be changed. */
  BitSet by(int type) {
    return byType.computeIfAbsent(type, this::search);
  }

  private BitSet search(int type) {
    IntArrayList pending = new IntArrayList();
    for (Transition call : network.transitions()) {
      if (call.isCall() && network.first().of(call.target()).get(type)) {
        pending.add(call.symbol());
      }
    }
    BitSet followed = new BitSet();
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (followed.get(state)) {
        continue;
      }
      followed.set(state);
      for (Transition way : network.from(state)) {
        if (!way.isEnd()) {
          pending.add(way.target());
        }
        if (way.isCall() && network.nulling().isNullable(way.target())) {
          pending.add(way.symbol());
        }
      }
    }
    return followed;
  }
}

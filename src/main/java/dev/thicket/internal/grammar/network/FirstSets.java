package dev.thicket.internal.grammar.network;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;

/** The tokens with which each state's derivations begin. */
public final class FirstSets {
  private final BitSet[] first;

  FirstSets(Network network, NullDerivations nulling) {
    first = new BitSet[network.stateCount()];
    IntArrayFIFOQueue work = new IntArrayFIFOQueue();
    BitSet queued = new BitSet();
    for (int state = first.length - 1; state >= 0; state--) {
      first[state] = new BitSet();
      for (Transition transition : network.from(state)) {
        if (transition.isShift()) {
          first[state].set(transition.symbol());
        }
      }
      work.enqueue(state);
      queued.set(state);
    }
    while (!work.isEmpty()) {
      int state = work.dequeueInt();
      queued.clear(state);
      for (Transition call : network.callsOf(state)) {
        include(call.source(), state, work, queued);
      }
      for (Transition call : network.callsBefore(state)) {
        if (nulling.isNullable(call.symbol())) {
          include(call.source(), state, work, queued);
        }
      }
    }
  }

  private void include(int caller, int corner, IntArrayFIFOQueue work, BitSet queued) {
    int before = first[caller].cardinality();
    first[caller].or(first[corner]);
    if (first[caller].cardinality() != before && !queued.get(caller)) {
      queued.set(caller);
      work.enqueue(caller);
    }
  }

  /** A state's first tokens, not to be changed; none if it derives only the empty input. */
  public BitSet of(int state) {
    return first[state];
  }
}

package dev.thicket.internal.grammar.network;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The tokens with which each state's derivations begin. It is safe to share between threads. */
public final class FirstSets {
  private final Network network;

  /**
   * A state with no calls gets its set only when that is asked for. Each word of a lexicon is such
   * a state, and all their sets would take memory quadratic in its size.
   */
  private final AtomicReferenceArray<@Nullable BitSet> first;

  FirstSets(Network network, NullDerivations nulling) {
    this.network = network;
    first = new AtomicReferenceArray<>(network.stateCount());
    IntArrayFIFOQueue work = new IntArrayFIFOQueue();
    BitSet queued = new BitSet();
    for (int state = network.stateCount() - 1; state >= 0; state--) {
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
    BitSet types = of(caller);
    BitSet more = first.get(corner);
    boolean hasGrown = more == null ? addShifts(corner, types) : addAll(more, types);
    if (hasGrown && !queued.get(caller)) {
      queued.set(caller);
      work.enqueue(caller);
    }
  }

  private static boolean addAll(BitSet more, BitSet types) {
    int before = types.cardinality();
    types.or(more);
    return types.cardinality() != before;
  }

  /** Adds the types that a state shifts itself, and says whether any is new. */
  private boolean addShifts(int state, BitSet types) {
    boolean hasGrown = false;
    for (Transition transition : network.from(state)) {
      if (transition.isShift() && !types.get(transition.symbol())) {
        types.set(transition.symbol());
        hasGrown = true;
      }
    }
    return hasGrown;
  }

  /** A state's first tokens, not to be changed; none if it derives only the empty input. */
  public BitSet of(int state) {
    BitSet types = first.get(state);
    if (types == null) {
      types = new BitSet();
      addShifts(state, types);
      first.set(state, types);
    }
    return types;
  }
}

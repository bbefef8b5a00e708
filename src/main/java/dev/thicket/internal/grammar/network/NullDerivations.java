package dev.thicket.internal.grammar.network;

import dev.thicket.internal.grammar.model.Display;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** How states derive the empty input. */
public final class NullDerivations {
  private final Network network;
  private final BitSet nullable = new BitSet();
  private final long[] counts;
  private final BitSet visible = new BitSet();

  NullDerivations(Network network) {
    this.network = network;
    counts = new long[network.stateCount()];
    findNullable();
    summarize();
  }

  public boolean isNullable(int state) {
    return nullable.get(state);
  }

  /** Whether a call may read nothing and move on. A turn of a loop that reads nothing does not. */
  public boolean canBeSkipped(Transition call) {
    return nullable.get(call.symbol()) && call.source() != call.target();
  }

  /** Whether a transition begins a null derivation. */
  public boolean nulls(Transition transition) {
    return transition.isEnd()
        || (transition.isCall()
            && nullable.get(transition.symbol())
            && nullable.get(transition.target()));
  }

  /** The number of null derivations of a nullable state, as {@link SmallCounts} has it. */
  public long count(int state) {
    return counts[state];
  }

  /** How the preferred null derivation begins, for a state that has finitely many. */
  public Transition preferred(int state) {
    for (Transition transition : network.from(state)) {
      if (nulls(transition)) {
        return transition;
      }
    }
    throw new IllegalArgumentException("state " + state + " is not nullable");
  }

  /** Whether the preferred null derivation may leave nodes in a tree. */
  public boolean isVisible(int state) {
    return visible.get(state);
  }

  private void findNullable() {
    IntArrayList work = new IntArrayList();
    markNullable(network.transitions(), work);
    while (!work.isEmpty()) {
      int state = work.popInt();
      markNullable(network.callsOf(state), work);
      markNullable(network.callsBefore(state), work);
    }
  }

  private void markNullable(List<Transition> candidates, IntArrayList work) {
    for (Transition transition : candidates) {
      if (nulls(transition) && !nullable.get(transition.source())) {
        nullable.set(transition.source());
        work.push(transition.source());
      }
    }
  }

  /**
   * Counts the null derivations of each state after those of the states that it uses. A state that
   * is never ready reaches a cycle, and keeps an infinite count.
   */
  private void summarize() {
    Arrays.fill(counts, SmallCounts.TOO_MANY);
    int[] waiting = new int[counts.length];
    for (Transition transition : network.transitions()) {
      if (transition.isCall() && nulls(transition)) {
        waiting[transition.source()] += 2; // For its callee and for its target.
      }
    }
    IntArrayList ready = new IntArrayList();
    for (int state = 0; state < waiting.length; state++) {
      if (nullable.get(state) && waiting[state] == 0) {
        ready.push(state);
      }
    }
    while (!ready.isEmpty()) {
      int state = ready.popInt();
      summarize(state);
      for (List<Transition> users : List.of(network.callsOf(state), network.callsBefore(state))) {
        for (Transition user : users) {
          if (nulls(user) && --waiting[user.source()] == 0) {
            ready.push(user.source());
          }
        }
      }
    }
  }

  private void summarize(int state) {
    long count = 0;
    for (Transition way : network.from(state)) {
      if (nulls(way)) {
        long ways = way.isEnd() ? 1 : SmallCounts.times(counts[way.symbol()], counts[way.target()]);
        count = SmallCounts.plus(count, ways);
      }
    }
    counts[state] = count;
    Transition first = preferred(state);
    visible.set(
        state,
        first.isCall()
            && (makesNode(first) || visible.get(first.symbol()) || visible.get(first.target())));
  }

  /** Whether a call may make a node around what it reads. */
  public boolean makesNode(Transition call) {
    return call.production() != Transition.NONE
        && network.model().productions().get(call.production()).display() != Display.INLINE;
  }
}

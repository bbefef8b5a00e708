package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A run of candidates from which some states, one after another, cannot match whatever follows.
 * Each level of a left recursion looks for the same operators, and would otherwise scan it again.
 * The runs of some {@link Matches} form a trie, with a state on each edge.
 */
final class FailedRun {
  /** The positions among the candidates, from the lower up to the upper. */
  int low;

  int high;

  private @Nullable Int2ObjectMap<FailedRun> longer;

  /** The run for these states and one more. */
  FailedRun then(int state) {
    if (longer == null) {
      longer = new Int2ObjectOpenHashMap<>(2);
    }
    return longer.computeIfAbsent(state, key -> new FailedRun());
  }

  /** Takes another run in place of this one, if it is longer or lies further left. */
  void offer(int otherLow, int otherHigh) {
    if (otherLow < low || otherHigh - otherLow > high - low) {
      low = otherLow;
      high = otherHigh;
    }
  }
}

package dev.thicket.internal.engine.relational.memo;

import java.util.concurrent.atomic.LongAdder;

/** How many tokens all forward passes of an engine have read, and how many without the memo. */
public final class PhaseCounts {
  public final LongAdder phases = new LongAdder();
  public final LongAdder misses = new LongAdder();

  /** All work, in steps: tokens on the memo, edges off it, and calls and retreats in a descent. */
  public final LongAdder steps = new LongAdder();

  public void add(long read, long missed, long edges) {
    steps.add(read + edges);
    phases.add(read);
    misses.add(missed);
  }
}

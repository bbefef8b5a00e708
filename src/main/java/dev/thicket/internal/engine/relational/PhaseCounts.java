package dev.thicket.internal.engine.relational;

import java.util.concurrent.atomic.LongAdder;

/** How many tokens all forward passes of an engine have read, and how many without the memo. */
final class PhaseCounts {
  final LongAdder phases = new LongAdder();
  final LongAdder misses = new LongAdder();

  /** All work, in steps: tokens on the memo, edges off it, and calls and retreats in a descent. */
  final LongAdder steps = new LongAdder();

  void add(long read, long missed, long edges) {
    steps.add(read + edges);
    phases.add(read);
    misses.add(missed);
  }
}

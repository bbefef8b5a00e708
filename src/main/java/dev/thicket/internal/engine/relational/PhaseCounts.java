package dev.thicket.internal.engine.relational;

import java.util.concurrent.atomic.LongAdder;

/** How many tokens all forward passes of an engine have read, and how many without the memo. */
final class PhaseCounts {
  final LongAdder phases = new LongAdder();
  final LongAdder misses = new LongAdder();

  void add(long read, long missed) {
    phases.add(read);
    misses.add(missed);
  }
}

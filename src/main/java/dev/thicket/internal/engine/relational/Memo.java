package dev.thicket.internal.engine.relational;

import dev.thicket.internal.engine.relational.closure.Closures;

/**
 * Phases already computed, shared by all threads. When its {@link MemoGeneration} is full, a new
 * one begins empty, which needs no bookkeeping on a hit.
 */
final class Memo {
  private final Closures closures;
  private final Factor initial;
  private final long limit;
  private volatile MemoGeneration current;

  Memo(Closures closures, Factor initial, long limit) {
    this.closures = closures;
    this.initial = initial;
    this.limit = limit;
    current = new MemoGeneration(closures, initial);
  }

  boolean isOff() {
    return limit == 0;
  }

  /** The generation to look moves up in, which may be full. */
  MemoGeneration latest() {
    return current;
  }

  /**
   * The generation to use from now on. Threads that race to begin one lose only what they learn.
   */
  MemoGeneration current() {
    MemoGeneration generation = current;
    if (generation.bytes() > limit) {
      generation = new MemoGeneration(closures, initial);
      current = generation;
    }
    return generation;
  }
}

package dev.thicket.internal.relational;

import dev.thicket.internal.closure.Closures;

/**
 * Phases already computed, shared by all threads. When its {@link Generation} is full, a new one
 * begins empty, which needs no bookkeeping on a hit.
 */
final class Memo {
  private final Closures closures;
  private final Factor initial;
  private final long limit;
  private volatile Generation current;

  Memo(Closures closures, Factor initial, long limit) {
    this.closures = closures;
    this.initial = initial;
    this.limit = limit;
    current = new Generation(closures, initial);
  }

  boolean isOff() {
    return limit == 0;
  }

  /** The generation to look moves up in, which may be full. */
  Generation latest() {
    return current;
  }

  /**
   * The generation to use from now on. Threads that race to begin one lose only what they learn.
   */
  Generation current() {
    Generation generation = current;
    if (generation.bytes() > limit) {
      generation = new Generation(closures, initial);
      current = generation;
    }
    return generation;
  }
}

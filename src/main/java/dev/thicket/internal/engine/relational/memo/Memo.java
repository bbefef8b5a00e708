package dev.thicket.internal.engine.relational.memo;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;

/**
 * Phases already computed, shared by all threads. When its {@link MemoBudget} is spent, a new
 * {@link MemoGeneration} begins empty, which needs no bookkeeping on a hit.
 */
public final class Memo {
  private final Closures closures;
  private final Factor initial;
  private final MemoBudget budget;
  private volatile MemoGeneration current;

  Memo(Closures closures, Factor initial, MemoBudget budget) {
    this.closures = closures;
    this.initial = initial;
    this.budget = budget;
    current = new MemoGeneration(closures, initial);
  }

  public boolean isOff() {
    return budget.isZero();
  }

  /** The generation to look moves up in, which may be full. */
  public MemoGeneration latest() {
    return current;
  }

  /** The generation to use from now on. */
  public MemoGeneration current() {
    budget.enforce();
    return current;
  }

  /** Begins a generation. Threads that race to do so lose only what they learn. */
  void empty() {
    current = new MemoGeneration(closures, initial);
  }
}

package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.engine.relational.closure.Closures;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/**
 * A trace that may outlive its parse. It holds its own substitutions, but does not keep the rest of
 * their catalog in memory once the memo has dropped that.
 */
public final class KeptTrace {
  private final WeakReference<SubstitutionCatalog> catalog;
  private final Closures closures;
  private final int[] numbers;
  private final Substitution[] steps;
  private final int tokenCount;

  public KeptTrace(Trace trace) {
    catalog = new WeakReference<>(trace.catalog);
    closures = trace.closures;
    numbers = trace.numbers;
    tokenCount = trace.tokenCount;
    steps = new Substitution[trace.stepCount];
    for (int step = 0; step < steps.length; step++) {
      steps[step] = trace.step(step);
    }
  }

  public Trace get() {
    SubstitutionCatalog known = catalog.get();
    return known != null
        ? new Trace(known, numbers, steps.length, tokenCount)
        : Trace.withOwnCatalog(closures, Arrays.asList(steps), tokenCount);
  }
}

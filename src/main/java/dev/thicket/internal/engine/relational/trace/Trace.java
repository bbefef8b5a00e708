package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.engine.relational.closure.Closures;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The substitutions of an accepted input, in order: its forest in compressed form. Nothing is
 * evaluated while parsing. Its readers start from the accepting annotation, and so visit only
 * annotations that are part of a tree. A <i>step</i> is one substitution.
 */
public final class Trace {
  /**
   * The annotations on the stack before the first step and after the last: the top's and the
   * guard's.
   */
  public static final int RESTING_ANNOTATIONS = 2;

  /** Lends the readers an integer for each step. */
  public static final ScratchInts NOTES = new ScratchInts(1 << 14);

  public final Closures closures;
  public final SubstitutionCatalog catalog;

  /** Each step's number in the catalog. */
  public final int[] numbers;

  public final int stepCount;
  public final int tokenCount;
  private final Substitution[] substitutions;

  Trace(SubstitutionCatalog catalog, int[] numbers, int stepCount, int tokenCount) {
    this.catalog = catalog;
    this.numbers = numbers;
    this.stepCount = stepCount;
    this.tokenCount = tokenCount;
    closures = catalog.closures;
    substitutions = catalog.substitutions();
  }

  static Trace withOwnCatalog(Closures closures, List<Substitution> steps, int tokenCount) {
    SubstitutionCatalog own = new SubstitutionCatalog(closures);
    IdentityHashMap<Substitution, Integer> known = new IdentityHashMap<>();
    int[] numbers = new int[steps.size()];
    for (int step = 0; step < numbers.length; step++) {
      numbers[step] = known.computeIfAbsent(steps.get(step), own::add);
    }
    return new Trace(own, numbers, numbers.length, tokenCount);
  }

  public Substitution step(int index) {
    return substitutions[numbers[index]];
  }

  /** Whether each step is one phase, as the quick readers need. */
  public boolean isMemoized() {
    return stepCount == tokenCount;
  }
}

package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The substitutions of an accepted input, in order: its forest in compressed form. Nothing is
 * evaluated while parsing. The readers in this package start from the accepting annotation, and so
 * visit only annotations that are part of a tree. A <i>step</i> is one substitution.
 */
public final class Trace {
  /**
   * The annotations on the stack before the first step and after the last: the top's and the
   * guard's.
   */
  static final int RESTING_ANNOTATIONS = 2;

  private static final ScratchInts NOTES = new ScratchInts(1 << 14);

  final Closures closures;
  final SubstitutionCatalog catalog;

  /** Each step's number in the catalog. */
  final int[] numbers;

  final int stepCount;
  final int tokenCount;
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

  /** The preferred tree, or null if only the packed forest can tell which that is. */
  public @Nullable FlatTree preferred(TreeBuilder out) {
    if (!isMemoized()) {
      return null;
    }
    int[] programs = NOTES.take(stepCount);
    boolean isDecided = new TreePass(this).run(programs);
    if (isDecided) {
      new ProgramPlayer(catalog, out).play(programs, stepCount);
    }
    NOTES.give(programs);
    return isDecided ? out.build() : null;
  }

  /** The number of trees, unless only the packed forest can tell it. */
  public Optional<BigInteger> quickCount() {
    if (!isMemoized()) {
      return Optional.empty();
    }
    int[] notes = NOTES.take(stepCount);
    Optional<BigInteger> count = CountPass.count(this, notes);
    NOTES.give(notes);
    return count;
  }

  public PackedForest pack() {
    return TracePacker.pack(this);
  }

  Substitution step(int index) {
    return substitutions[numbers[index]];
  }

  /** Whether each step is one phase, as the quick readers need. */
  private boolean isMemoized() {
    return stepCount == tokenCount;
  }
}

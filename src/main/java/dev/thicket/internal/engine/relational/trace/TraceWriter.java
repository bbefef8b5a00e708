package dev.thicket.internal.engine.relational.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the steps of a {@link Trace}. Usually those are the notes of the forward pass as they
 * are. If the pass leaves its catalog, or has a step that is in none, the trace gets a catalog of
 * its own.
 */
public final class TraceWriter {
  /** By token: the number of its phase's substitution, in the catalog that was then in use. */
  public final int[] notes;

  /** The steps of the first {@link #settled} tokens. */
  private final List<Substitution> steps = new ArrayList<>();

  private int settled;

  /** Takes over an array with room for each token. */
  public TraceWriter(int[] notes) {
    this.notes = notes;
  }

  /** The notes before a token are the last of a catalog. */
  public void leave(SubstitutionCatalog catalog, int token) {
    Substitution[] known = catalog.substitutions();
    for (; settled < token; settled++) {
      steps.add(known[notes[settled]]);
    }
  }

  /** Adds a step of several phases, whose tokens have no notes. */
  public void addStretch(SubstitutionCatalog catalog, int firstToken, Substitution stretch) {
    leave(catalog, firstToken);
    steps.add(stretch);
    settled += stretch.phases.length;
  }

  /** The count includes the end token. */
  public Trace finish(SubstitutionCatalog catalog, int tokenCount) {
    if (steps.isEmpty()) {
      return new Trace(catalog, notes, tokenCount, tokenCount);
    }
    leave(catalog, tokenCount);
    return Trace.withOwnCatalog(catalog.closures, steps, tokenCount);
  }
}

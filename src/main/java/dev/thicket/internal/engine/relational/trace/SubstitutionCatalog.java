package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.engine.relational.closure.Closures;
import java.util.Arrays;

/**
 * Numbered substitutions, so that a trace is an array of integers, with what its readers have
 * learned of them. It is safe to share between threads, and only grows.
 */
public final class SubstitutionCatalog {
  final Closures closures;
  final TreeMemo trees;
  final CountMemo counts;

  private volatile Substitution[] substitutions = new Substitution[8];
  private int count;
  private volatile long bytes;

  public SubstitutionCatalog(Closures closures) {
    this.closures = closures;
    trees = new TreeMemo(closures);
    counts = new CountMemo(closures.nulling());
  }

  /** Returns the substitution's number. */
  public synchronized int add(Substitution substitution) {
    Substitution[] all =
        count < substitutions.length ? substitutions : Arrays.copyOf(substitutions, 2 * count);
    all[count] = substitution;
    substitutions = all;
    bytes = bytes + substitution.bytes();
    return count++;
  }

  /** An estimate of its memory. */
  public long bytes() {
    return bytes + trees.bytes() + counts.bytes();
  }

  /** By number, those added so far. */
  Substitution[] substitutions() {
    return substitutions;
  }
}

package dev.thicket.internal.engine.relational.trace;

/**
 * What one reader of traces has learned about the substitutions of a {@link SubstitutionCatalog}.
 * It is dropped with the catalog, and counts towards the limit on the memo.
 */
public interface ReaderMemo {
  /** An estimate of its memory. */
  long bytes();
}

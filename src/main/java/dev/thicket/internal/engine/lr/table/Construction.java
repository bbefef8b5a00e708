package dev.thicket.internal.engine.lr.table;

/** How many states each core becomes. All but the first have the full power of LR(1). */
public enum Construction {
  /** One. */
  LALR,
  /** See {@link dev.thicket.internal.engine.lr.construction.MinimalSplitter}. */
  SPLIT,
  /** See {@link dev.thicket.internal.engine.lr.construction.TaintedSplitter}. */
  TAINTED,
  /**
   * See {@link dev.thicket.internal.engine.lr.construction.FollowSetSplitter}; the only one that
   * can look more than one token ahead.
   */
  PARTITIONED,
  /** See {@link dev.thicket.internal.engine.lr.construction.CanonicalSplitter}. */
  CANONICAL
}

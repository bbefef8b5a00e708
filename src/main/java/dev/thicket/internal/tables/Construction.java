package dev.thicket.internal.tables;

/** How many states each core becomes. All but the first have the full power of LR(1). */
public enum Construction {
  /** One. */
  LALR,
  /** See {@link Split}. */
  SPLIT,
  /** See {@link Tainted}. */
  TAINTED,
  /** See {@link Partitioned}; the only one that can look more than one token ahead. */
  PARTITIONED,
  /** See {@link Canonical}. */
  CANONICAL
}

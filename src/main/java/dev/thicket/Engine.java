package dev.thicket;

/** A parsing algorithm. Engines differ in speed only: they give the same results. */
public enum Engine {
  /** The fastest engine that the grammar allows. */
  AUTO,
  /** Deterministic LR, for grammars without conflicts. */
  LR,
  /** LR that forks at conflicts, within a budget. */
  XLR,
  /** Memoized relational parsing, for every context-free grammar. */
  RELATIONAL
}

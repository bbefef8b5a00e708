package dev.thicket;

/**
 * A way to build LR tables. All but {@link #LALR} have a conflict only where canonical LR(1) has
 * one, and differ in their size and the time that they take.
 *
 * <pre>{@code
 * Grammar.compile(path, Options.defaults().tables(Tables.CANONICAL)).analysis().figures();
 * }</pre>
 */
public enum Tables {
  /** The fewest states. Merging them may make conflicts, or change how Bison's are resolved. */
  LALR,
  /** LALR, with only those states split whose merging does harm. The default. */
  SPLIT,
  /** States that remember the lookaheads which can reach an LALR conflict. */
  TAINTED,
  /** States that remember classes of follow strings. Allows {@link Options#lookahead}. */
  PARTITIONED,
  /** Knuth's LR(1), the reference for the others. Often very large. */
  CANONICAL
}

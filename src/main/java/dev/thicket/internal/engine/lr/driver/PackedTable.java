package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.util.Limits;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A table laid out for the drivers. This file explains the layout.
 *
 * <p>A state is the offset of its <i>row</i> in {@link #cells}: an action for each token type, then
 * one for each head set (its gotos) up to the last that it needs. The cell before the row holds the
 * number of its {@linkplain LoopStates loop}, or 0. An action is one of:
 *
 * <ul>
 *   <li>{@link #ERROR};
 *   <li>a row, which is pushed, after the token is consumed if this was a token's cell;
 *   <li>the complement of an <i>operation</i>: flags, and above them an index.
 * </ul>
 *
 * <p>With {@link #FORK}, the index is into {@link #forks}, unless the action is {@link #ACCEPT}.
 * Otherwise it is the offset of an entry in {@link #operations}, unless the operation is {@link
 * #DIRECT}. The operation pops states, and then takes the action in a column of the state that it
 * uncovers. A state whose only action is to reduce has no row and is never pushed: the edges that
 * lead to it hold its reduction, with one pop less.
 *
 * <p>A repetition is right-recursive, {@code M → α N}, so that it can cause no conflict. To need no
 * stack for each item, the state after α (see {@link LoopStates}) is entered by an operation with
 * {@link #LOOP}. That pops α and pushes the row in its place, or replaces the top row if the two on
 * top have its loop. When N is complete, the row's own cell for N pops it and completes M. So a
 * list of any length keeps at most two rows on the stack. The lower one is never replaced. The
 * upper one may have come to complete another tail than the lower one waits for, so the lower one
 * has a goto for every tail of the loop.
 */
final class PackedTable {
  static final int ERROR = 0;

  /** The row of the start state. */
  static final int START = 1;

  /** The offset from a row to the cell with its loop. */
  static final int LOOP_CELL = -1;

  /**
   * The operation first consumes the token. It is 1, so {@code index += operation & SHIFTS}
   * advances without a branch.
   */
  static final int SHIFTS = 1;

  /** The operation ends one item of a repetition. */
  static final int LOOP = 2;

  /**
   * The cell has several actions. {@link #ERROR} is 0, whose complement has every flag, and {@link
   * #ACCEPT} has this one too. So one test of it finds all that a fast loop must stop for.
   */
  static final int FORK = 4;

  /** The operation has no entry, since it only pops and goes on, and both fit in the action. */
  private static final int DIRECT = 8;

  /** A direct operation has its pops in place of the other flags, and then its column or row. */
  private static final int POPS_SHIFT = 4;

  private static final int MOST_POPS = 15;
  private static final int NEXT_SHIFT = 8;

  /** The operation has {@link ChildRoles} to give. */
  static final int GIVES_ROLES = 16;

  /** It ends a production that makes a plain node. */
  static final int MAKES_NODE = 32;

  /** It ends a production that is displayed in another way, such as one that may collapse. */
  static final int CLOSES = 64;

  private static final int FLAG_BITS = 7;

  /** Shifts the end of input. */
  static final int ACCEPT = ~(FORK | SHIFTS);

  /**
   * Offsets into an operation's entry: the states to pop, and then its goto column or its loop's
   * row.
   */
  static final int POPS = 0;

  static final int NEXT = 1;

  /** The production that it ends. */
  static final int PRODUCTION = 2;

  /** Its index in {@link #rules}. */
  static final int RULES = 3;

  /** With {@link #GIVES_ROLES}: the offset after its roles, and the first of them. */
  static final int END = 4;

  static final int ROLES = 5;

  /** What a table is used for, which decides the reductions that it may skip. */
  enum Purpose {
    /** Skips every reduction of one symbol. */
    VERDICT,
    /** Skips those that leave the tree unchanged. */
    TREE,
    /** As {@link #TREE}, for a tree in which inlined and collapsed rules have nodes too. */
    UNABRIDGED_TREE,
    /** Skips none, and has no loops. */
    DERIVATION
  }

  final int[] cells;
  final int[] operations;

  /**
   * The actions of each cell that has several, or one that may repeat without end. They are in the
   * same order whatever the table's purpose.
   */
  private final int[][] forks;

  /** As {@link ChildRoles#shownTypes}. */
  final int[][] shownTypes;

  /** The rules that each operation reduces by. */
  final List<IntList> rules;

  /** What the parses on this table are held to. */
  final Limits limits;

  PackedTable(
      int[] cells,
      int[] operations,
      int[][] forks,
      int[][] shownTypes,
      List<IntList> rules,
      Limits limits) {
    this.limits = limits;
    this.cells = cells;
    this.operations = operations;
    this.forks = forks;
    this.shownTypes = shownTypes;
    this.rules = rules;
  }

  static int action(int flags, int index) {
    return ~(Math.multiplyExact(index, 1 << FLAG_BITS) | flags);
  }

  /** The action of an operation with no entry, or {@link #ERROR} if it needs one. */
  static int directAction(int flags, int pops, int next) {
    boolean fits = pops <= MOST_POPS && next <= Integer.MAX_VALUE >> NEXT_SHIFT;
    return fits ? ~(next << NEXT_SHIFT | pops << POPS_SHIFT | DIRECT | flags) : ERROR;
  }

  /** An action that consumes the token and then does what a given operation does. */
  static int afterShift(int action) {
    return ~(~action | SHIFTS);
  }

  /** Whether an action other than {@link #ERROR} and {@link #ACCEPT} stands for several. */
  static boolean isFork(int action) {
    return action < 0 && (~action & FORK) != 0;
  }

  /** The actions that such an action stands for. */
  int[] actionsOf(int fork) {
    return forks[index(~fork)];
  }

  static int index(int operation) {
    return operation >>> FLAG_BITS;
  }

  int pops(int operation) {
    return (operation & DIRECT) != 0
        ? (operation >>> POPS_SHIFT) & MOST_POPS
        : operations[index(operation) + POPS];
  }

  /** An operation's index in {@link #rules}; -1 if it is direct, as only those for verdicts are. */
  int rulesIndex(int operation) {
    return (operation & DIRECT) != 0 ? -1 : operations[index(operation) + RULES];
  }

  int next(int operation) {
    return (operation & DIRECT) != 0
        ? operation >>> NEXT_SHIFT
        : operations[index(operation) + NEXT];
  }

  /** Whether two rows belong to the same loop. The first must belong to one. */
  static boolean inOneLoop(int[] cells, int row, int other) {
    return row == other || cells[row + LOOP_CELL] == cells[other + LOOP_CELL];
  }
}

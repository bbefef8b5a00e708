package dev.thicket.internal.lr;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A table laid out for the drivers. This file explains the layout.
 *
 * <p>A state is the offset of its <i>row</i> in {@link #cells}: an action for each token type, then
 * one for each label up to the last that it needs. The cell before the row holds its <i>loop</i>,
 * or 0. An action is one of:
 *
 * <ul>
 *   <li>{@link #ERROR};
 *   <li>a row, which is pushed, after the token is consumed if this was a token's cell;
 *   <li>the complement of an <i>operation</i>: flags, and above them an index.
 * </ul>
 *
 * <p>With {@link #FORK}, the index is into {@link #forks}, unless the action is {@link #ACCEPT}.
 * Otherwise {@link #at} turns it into an offset into {@link #operations}. The operation pops
 * states, and then takes the action in a column of the state that it uncovers. A state whose only
 * action is to reduce has no row and is never pushed: the edges that lead to it hold its reduction,
 * with one pop less.
 *
 * <p>A repetition is right-recursive, {@code M → α N}, so that it can cause no conflict. To need no
 * stack for each item, the state after α (see {@link Loops}) is entered by an operation with {@link
 * #LOOP}. That pops α and pushes the row in its place, or replaces the top row if the two on top
 * have its loop. When N is complete, the row's own cell for N pops it and completes M. The lowest
 * row of a loop is never replaced, and takes any tail of the loop for the one that it waits for.
 */
final class PackedTable {
  static final int ERROR = 0;

  /** The row of the start state. */
  static final int START = 1;

  /** The operation first consumes the token. */
  static final int SHIFTS = 1;

  static final int LOOP = 2;
  static final int FORK = 4;

  /** The operation has {@link Roles} to give. */
  static final int GIVES_ROLES = 8;

  static final int FLAG_BITS = 4;

  /** Shifts the end of input. */
  static final int ACCEPT = ~(FORK | SHIFTS);

  /** The integers of an operation: its pops, its column or its loop's row, and its production. */
  static final int POPS = 0;

  static final int NEXT = 1;
  static final int PRODUCTION = 2;
  static final int WIDTH = 4;

  /** The production of an operation that makes no node. */
  static final int NO_NODE = -1;

  /** What a table is used for, which decides the reductions that it may skip. */
  enum Purpose {
    /** Skips every reduction of one symbol. */
    VERDICT,
    /** Skips those that leave the tree unchanged. */
    TREE,
    /** Skips none, and has no loops. */
    DERIVATION
  }

  final int[] cells;
  final int[] operations;

  /** The actions of each cell that has several, or one that may repeat without end. */
  final int[][] forks;

  /** By the index of an operation. */
  final Roles[] roles;

  /** By the index of an operation: the rules that it reduces by. */
  final List<IntList> rules;

  PackedTable(int[] cells, int[] operations, int[][] forks, Roles[] roles, List<IntList> rules) {
    this.cells = cells;
    this.operations = operations;
    this.forks = forks;
    this.roles = roles;
    this.rules = rules;
  }

  static int index(int operation) {
    return operation >>> FLAG_BITS;
  }

  static int at(int operation) {
    return index(operation) * WIDTH;
  }

  /** Whether two rows are of one loop, if the first is of any. */
  boolean inOneLoop(int row, int other) {
    return cells[row - 1] == cells[other - 1];
  }

  /** Whether entering a loop's row replaces the top of a stack. */
  boolean replaces(int row, int[] stack, int top) {
    return inOneLoop(row, stack[top]) && inOneLoop(row, stack[top - 1]);
  }
}

package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.table.ConflictResolver.Contest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The actions of every state, as every construction gives them. It never changes.
 *
 * <p>A state has the edges of its core that {@link #keeps} holds for, and each of its core's
 * reductions on its {@link #lookaheads}. Shifting the end of input accepts. There are no default
 * reductions. A cell keeps all of its actions unless a resolution removed some.
 */
public final class LrTable {
  public final Construction construction;

  /** The k of LR(k). Cells are for the first token; {@link #conflicts} heeds all k. */
  public final int lookahead;

  public final FlatGrammar grammar;
  public final LrAutomaton automaton;

  /** The flow of lookaheads, before any resolution. */
  public final LookaheadEquations equations;

  /** For each state that has a cell with several actions, the lookaheads of its reductions. */
  private final BitSet[] @Nullable [] lookaheads;

  /** For each state, the tokens that it may no longer shift, if any. */
  private final @Nullable BitSet[] removedShifts;

  private final BitSet statesWithErrors = new BitSet();
  private final BitSet reachable = new BitSet();
  private final List<ConflictCell> conflicts = new ArrayList<>();
  private final List<ConflictCell> resolved = new ArrayList<>();
  private final boolean isDeterministic;

  /** A table in which {@code cells} are those that the lookahead does not settle. */
  public LrTable(
      Construction construction,
      int lookahead,
      LookaheadEquations equations,
      List<ConflictCell> cells,
      ConflictResolver resolver) {
    this.construction = construction;
    this.lookahead = lookahead;
    this.equations = equations;
    automaton = equations.automaton;
    grammar = automaton.cores.grammar();
    lookaheads = new BitSet[automaton.size()][];
    removedShifts = new BitSet[automaton.size()];
    for (ConflictCell cell : cells) {
      resolve(cell, resolver);
    }
    findReachable();
    if (!conflicts.isEmpty()) {
      conflicts.removeIf(cell -> !reachable.get(cell.state()));
    }
    isDeterministic = conflicts.isEmpty() || !resolver.keepsConflicts();
  }

  private void resolve(ConflictCell cell, ConflictResolver resolver) {
    Contest contest = resolver.contest(automaton.core(cell.state()), cell);
    BitSet all = contest.everything();
    BitSet open = resolver.byPrecedence(contest, all);
    BitSet outcome = resolver.outcome(contest, all);
    BitSet[] sets = lookaheads[cell.state()];
    if (sets == null) {
      sets = new BitSet[automaton.core(cell.state()).reductions.size()];
      Arrays.setAll(sets, reduction -> lookaheads(cell.state(), reduction));
      lookaheads[cell.state()] = sets;
    }
    IntList openReductions = new IntArrayList();
    for (int i = 0; i < cell.reductions().size(); i++) {
      int reduction = cell.reductions().getInt(i);
      sets[reduction].set(cell.token(), outcome.get(ConflictResolver.REDUCE + i));
      if (open.get(ConflictResolver.REDUCE + i)) {
        openReductions.add(reduction);
      }
    }
    if (cell.shifts() && !outcome.get(ConflictResolver.SHIFT)) {
      BitSet removed = Objects.requireNonNullElseGet(removedShifts[cell.state()], BitSet::new);
      removed.set(cell.token());
      removedShifts[cell.state()] = removed;
    }
    if (outcome.get(ConflictResolver.ERROR)) {
      statesWithErrors.set(cell.state());
    }
    if (!outcome.equals(all)) {
      resolved.add(cell);
    }
    ConflictCell left =
        new ConflictCell(
            cell.state(), cell.token(), open.get(ConflictResolver.SHIFT), openReductions);
    if (left.actionCount() > 1) {
      conflicts.add(left);
    }
  }

  private void findReachable() {
    if (resolved.isEmpty()) {
      reachable.set(0, automaton.size());
      return;
    }
    IntArrayList open = IntArrayList.of(0);
    reachable.set(0);
    while (!open.isEmpty()) {
      reachSuccessors(open.popInt(), open);
    }
  }

  private void reachSuccessors(int state, IntArrayList open) {
    for (int edge = automaton.core(state).edges.size() - 1; edge >= 0; edge--) {
      int target = automaton.target(state, edge);
      if (!reachable.get(target) && keeps(state, edge)) {
        reachable.set(target);
        open.push(target);
      }
    }
  }

  /**
   * Whether a state still has the edge with this index in {@link
   * dev.thicket.internal.engine.lr.items.Core#edges}.
   */
  public boolean keeps(int state, int edge) {
    BitSet removed = removedShifts[state];
    return removed == null || !removed.get(automaton.core(state).edges.get(edge).symbol);
  }

  /**
   * The tokens for an index into {@link dev.thicket.internal.engine.lr.items.Core#reductions}; the
   * set must not be changed.
   */
  public BitSet lookaheads(int state, int reduction) {
    BitSet[] sets = lookaheads[state];
    return sets != null
        ? sets[reduction]
        : equations.lookaheads(state, automaton.core(state).reductions.get(reduction));
  }

  /** Whether {@code %nonassoc} emptied one of a state's cells, so that it must look ahead. */
  public boolean hasExplicitErrors(int state) {
    return statesWithErrors.get(state);
  }

  /** Whether a path of kept edges leads to a state. */
  public boolean isReachable(int state) {
    return reachable.get(state);
  }

  /** The number of reachable states, that after the end of input included, as Bison counts. */
  public int stateCount() {
    return reachable.cardinality();
  }

  /** The reachable cells that neither lookahead nor precedence settles, with what is left. */
  public List<ConflictCell> conflicts() {
    return conflicts;
  }

  /** The cells that lost an action, as they were before. */
  public List<ConflictCell> resolved() {
    return resolved;
  }

  /** Whether at most one action of any cell leads on, so that an input has at most one tree. */
  public boolean isDeterministic() {
    return isDeterministic;
  }

  /** Conflicts with a shift, counted as Bison does: one for each cell. */
  public int shiftReduce() {
    int count = 0;
    for (ConflictCell cell : conflicts) {
      count += cell.shifts() ? 1 : 0;
    }
    return count;
  }

  /** Counted as Bison does: one for each reduction of a cell after its first. */
  public int reduceReduce() {
    int count = 0;
    for (ConflictCell cell : conflicts) {
      count += cell.reductions().size() - 1;
    }
    return count;
  }
}

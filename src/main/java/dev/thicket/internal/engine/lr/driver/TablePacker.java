package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.table.LrAutomaton;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a {@link PackedTable}, with the rows that the start reaches.
 *
 * <p>A {@linkplain TableShortcuts#isSilent silent} reduction of one symbol only swaps the top state
 * for another successor of the state below. An edge knows that state, so it can lead past the
 * reduction: straight to the other successor if the reduction needs no lookahead, and otherwise to
 * a {@link View}, a row that has the other successor's actions in the cells that would reduce.
 */
final class TablePacker {
  /** The longest chain of unit reductions that one row leads past; it bounds the recursion. */
  private static final int MAX_CHAIN = 32;

  private final LrTable table;
  private final FlatGrammar grammar;
  private final LrAutomaton automaton;
  private final TableShortcuts shortcuts;
  private final LoopStates loops;
  private final OperationTable operations;
  private final @Nullable View[] plainViews;
  private final Map<List<Object>, View> chainedViews = new HashMap<>();
  private final ArrayDeque<View> unfilled = new ArrayDeque<>();
  private int[] cells = IntArrays.EMPTY_ARRAY;
  private int size;

  /**
   * A row to be made: a state, and for each of its reductions that is skipped, the view that it
   * leads to.
   */
  private static final class View {
    final int state;
    final @Nullable View[] after;

    /** The goto columns that this view or one after it fills. No two of them fill the same. */
    final BitSet gotos;

    int row;

    /** The action for each token; made when first needed. */
    int @Nullable [] actions;

    View(int state, @Nullable View[] after, BitSet gotos) {
      this.state = state;
      this.after = after;
      this.gotos = gotos;
    }
  }

  private TablePacker(LrTable table, Purpose purpose) {
    this.table = table;
    grammar = table.grammar;
    automaton = table.automaton;
    shortcuts = new TableShortcuts(table, purpose);
    loops = new LoopStates(table, purpose);
    operations = new OperationTable(grammar, shortcuts, purpose);
    plainViews = new View[automaton.size()];
  }

  static PackedTable pack(LrTable table, Purpose purpose) {
    return new TablePacker(table, purpose).run();
  }

  private PackedTable run() {
    rowOf(plainView(0));
    while (!unfilled.isEmpty()) {
      View view = unfilled.remove();
      int[] row = Arrays.copyOf(actions(view), width(view));
      addGotos(view, row);
      cells = IntArrays.grow(cells, size);
      cells[view.row + PackedTable.LOOP_CELL] = loops.loop(automaton.core(view.state));
      System.arraycopy(row, 0, cells, view.row, row.length);
    }
    return operations.toTable(Arrays.copyOf(cells, size));
  }

  private int width(View view) {
    return Math.max(grammar.tokenCount, view.gotos.length());
  }

  private int rowOf(View view) {
    if (view.row == 0) {
      view.row = size + 1;
      size = Math.addExact(view.row, width(view));
      unfilled.add(view);
    }
    return view.row;
  }

  private View plainView(int state) {
    View view = plainViews[state];
    if (view == null) {
      BitSet gotos = new BitSet();
      for (Core.Edge edge : automaton.core(state).edges) {
        gotos.set(edge.symbol);
      }
      gotos.or(loops.standIns(automaton.core(state)));
      gotos.clear(0, grammar.tokenCount);
      view = new View(state, new View[automaton.core(state).reductions.size()], gotos);
      plainViews[state] = view;
    }
    return view;
  }

  /**
   * The view of a successor of {@code origin}. Views that skip reductions are made only until they
   * about double the number of rows.
   */
  private View view(int origin, int state, int chain) {
    View plain = plainView(state);
    List<Reduction> reductions = automaton.core(state).reductions;
    if (chain == MAX_CHAIN || !hasSilent(reductions)) {
      return plain;
    }
    @Nullable View[] after = new View[reductions.size()];
    BitSet gotos = (BitSet) plain.gotos.clone();
    List<Object> key = new ArrayList<>(List.of(plain));
    for (int i = 0; i < after.length; i++) {
      if (maySkip(origin, reductions.get(i))) {
        int successor = pastUnits(origin, automaton.successor(origin, reductions.get(i).symbol()));
        // A chain does not branch, or views could take exponential time.
        View next = view(origin, successor, after.length == 1 ? chain + 1 : MAX_CHAIN);
        if (isOperation(successor) || !gotos.intersects(next.gotos)) {
          after[i] = next;
          gotos.or(isOperation(successor) ? gotos : next.gotos);
          key.addAll(List.of(i, next));
        }
      }
    }
    if (chainedViews.size() < automaton.size() + MAX_CHAIN * MAX_CHAIN) {
      chainedViews.putIfAbsent(key, new View(state, after, gotos));
    }
    return chainedViews.getOrDefault(key, plain);
  }

  /** Follows the silent reductions that need no lookahead. */
  private int pastUnits(int origin, int successor) {
    int state = successor;
    while (shortcuts.reducesAtOnce(state) && maySkip(origin, onlyReduction(state))) {
      state = automaton.successor(origin, onlyReduction(state).symbol());
    }
    return state;
  }

  /** The edge that ends a loop is not skipped, because the loop's row must be popped there. */
  private boolean maySkip(int origin, Reduction reduction) {
    Core core = automaton.core(origin);
    return shortcuts.isSilent(reduction) && !loops.ends(core, core.edgeOf(reduction.symbol()));
  }

  private Reduction onlyReduction(int state) {
    return automaton.core(state).reductions.get(0);
  }

  /** Whether the edges into a state hold an operation, and not just its row. */
  private boolean isOperation(int state) {
    return shortcuts.reducesAtOnce(state) || loops.loop(automaton.core(state)) != LoopStates.NONE;
  }

  /**
   * The operation that enters a state. The last {@code unpushed} symbols before the dot were never
   * pushed, so it does not pop them.
   */
  private int operation(int state, int unpushed) {
    int item = automaton.core(state).kernel[0];
    return shortcuts.reducesAtOnce(state)
        ? operations.reduce(onlyReduction(state), onlyReduction(state).length() - unpushed)
        : operations.loop(
            grammar.ruleIndex(item), grammar.dot(item) - unpushed, rowOf(plainView(state)));
  }

  /** The action that follows an edge. */
  private int follow(int origin, int edge) {
    int state = pastUnits(origin, automaton.target(origin, edge));
    return isOperation(state) ? operation(state, 1) : rowOf(view(origin, state, 0));
  }

  private int[] actions(View view) {
    int[] actions = view.actions;
    if (actions != null) {
      return actions;
    }
    actions = new int[grammar.tokenCount];
    Core core = automaton.core(view.state);
    for (int edge = 0; edge < core.edges.size(); edge++) {
      int token = core.edges.get(edge).symbol;
      if (token < actions.length && table.keeps(view.state, edge)) {
        int action = token == Lexicon.END ? PackedTable.ACCEPT : follow(view.state, edge);
        actions[token] = action < 0 ? PackedTable.afterShift(action) : action;
      }
    }
    addReductions(view, actions);
    view.actions = actions;
    return actions;
  }

  private void addReductions(View view, int[] actions) {
    List<Reduction> reductions = automaton.core(view.state).reductions;
    Map<Integer, IntList> forks = new HashMap<>();
    for (int i = 0; i < reductions.size(); i++) {
      int reduce = operations.reduce(reductions.get(i), reductions.get(i).length());
      boolean isWatched = shortcuts.isWatched(reductions.get(i));
      BitSet tokens = table.lookaheads(view.state, i);
      for (int token = tokens.nextSetBit(0); token >= 0; token = tokens.nextSetBit(token + 1)) {
        if (isWatched || actions[token] != PackedTable.ERROR) {
          IntList choices = forks.computeIfAbsent(token, unused -> new IntArrayList());
          if (choices.isEmpty() && actions[token] != PackedTable.ERROR) {
            choices.add(actions[token]);
          }
          choices.add(reduce);
        }
        actions[token] = reduce;
      }
    }
    for (int i = 0; i < reductions.size(); i++) {
      View next = view.after[i];
      if (next != null) {
        int operation = isOperation(next.state) ? operation(next.state, 0) : PackedTable.ERROR;
        BitSet tokens = table.lookaheads(view.state, i);
        for (int token = tokens.nextSetBit(0); token >= 0; token = tokens.nextSetBit(token + 1)) {
          actions[token] = operation != PackedTable.ERROR ? operation : actions(next)[token];
        }
      }
    }
    for (Map.Entry<Integer, IntList> fork : forks.entrySet()) {
      actions[fork.getKey()] = operations.fork(fork.getValue());
    }
  }

  private void addGotos(View view, int[] row) {
    Core core = automaton.core(view.state);
    for (int index = 0; index < core.edges.size(); index++) {
      Core.Edge edge = core.edges.get(index);
      if (edge.symbol >= grammar.tokenCount) {
        row[edge.symbol] =
            loops.ends(core, index)
                ? operations.leaveLoop(edge.target.reductions.get(0).symbol())
                : follow(view.state, index);
      }
    }
    BitSet tails = loops.standIns(core);
    for (int tail = tails.nextSetBit(0); tail >= 0; tail = tails.nextSetBit(tail + 1)) {
      row[tail] = operations.leaveLoop(loops.completed(core));
    }
    for (View next : view.after) {
      if (next != null && !isOperation(next.state)) {
        addGotos(next, row);
      }
    }
  }

  private boolean hasSilent(List<Reduction> reductions) {
    for (Reduction reduction : reductions) {
      if (shortcuts.isSilent(reduction)) {
        return true;
      }
    }
    return false;
  }
}

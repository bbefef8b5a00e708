package dev.thicket.internal.result.search;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Earley's algorithm on the productions of a model, for short inputs that the engines cannot take:
 * they may start at any rule, and may have wildcards that stand for whole nonterminals. An item is
 * a state of a production and the position at which the production began, packed in a {@code long}.
 */
final class EarleyRecognizer {
  /** An input. */
  interface Symbols {
    int count();

    /** Whether the symbol at a position can be what a shift or a call reads. */
    boolean matches(int position, Step step);

    /** Whether a shift or a call may be passed before a position without using up any input. */
    boolean mayPass(int position, Step step);

    /** Whether the symbol at a position may be left out. */
    boolean isOptional(int position);
  }

  /**
   * How far an input got.
   *
   * @param position that of the first symbol that fits nowhere, or the number of symbols
   * @param expected the token types that could be read there
   */
  record Verdict(boolean isAccepted, int position, BitSet expected) {}

  /** The items at one position. */
  private static final class Column {
    final LongArrayList items = new LongArrayList();
    final LongSet seen = new LongOpenHashSet();

    /** By nonterminal: the items to add when a match of it that began here ends. */
    final Map<Integer, LongArrayList> waiting = new HashMap<>();

    /** The nonterminals with a match that began and ended here. */
    final BitSet empty = new BitSet();

    void add(long item) {
      if (seen.add(item)) {
        items.add(item);
      }
    }
  }

  private final Model model;

  /** The states of all productions are numbered in a row. This has the number of each first one. */
  private final int[] firstStates;

  private final IntArrayList productionOfState = new IntArrayList();

  /** By production: the nonterminals that have it. */
  private final IntArrayList[] owners;

  EarleyRecognizer(Model model) {
    this.model = model;
    firstStates = new int[model.productions().size()];
    owners = new IntArrayList[firstStates.length];
    for (int production = 0; production < firstStates.length; production++) {
      owners[production] = new IntArrayList();
      firstStates[production] = productionOfState.size();
      for (int left = model.productions().get(production).states().size(); left > 0; left--) {
        productionOfState.add(production);
      }
    }
    for (int nonterminal = 0; nonterminal < model.nonterminals().size(); nonterminal++) {
      for (int production : model.nonterminals().get(nonterminal).productions()) {
        owners[production].add(nonterminal);
      }
    }
  }

  /** Whether one of some productions derives all of an input. */
  Verdict run(BitSet starts, Symbols input) {
    List<Column> columns = new ArrayList<>(List.of(new Column()));
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      columns.get(0).add(item(firstStates[start], 0));
    }
    for (int position = 0; ; position++) {
      Interrupts.check();
      Column here = columns.get(position);
      Column next = new Column();
      boolean isLast = position == input.count();
      boolean isComplete = false;
      BitSet expected = new BitSet();
      for (int i = 0; i < here.items.size(); i++) {
        long item = here.items.getLong(i);
        int state = (int) (item >>> Integer.SIZE);
        int origin = (int) item;
        int production = productionOfState.getInt(state);
        int first = firstStates[production];
        for (Step step : model.productions().get(production).states().get(state - first)) {
          if (step.kind() == Step.Kind.END) {
            isComplete |= origin == 0 && starts.get(production);
            complete(production, columns.get(origin), here);
            continue;
          }
          long advanced = item(first + step.target(), origin);
          if (step.kind() == Step.Kind.CALL) {
            predict(step.symbol(), advanced, here, position);
          } else {
            expected.set(step.shownAs());
          }
          if (input.mayPass(position, step)) {
            here.add(advanced);
          }
          if (!isLast && input.matches(position, step)) {
            next.add(advanced);
          }
        }
        if (!isLast && input.isOptional(position)) {
          next.add(item);
        }
      }
      if (next.items.isEmpty()) {
        return new Verdict(isLast && isComplete, position, expected);
      }
      columns.add(next);
    }
  }

  private void predict(int nonterminal, long advanced, Column here, int position) {
    LongArrayList waiting = here.waiting.get(nonterminal);
    if (waiting == null) {
      waiting = new LongArrayList();
      here.waiting.put(nonterminal, waiting);
      for (int production : model.nonterminals().get(nonterminal).productions()) {
        here.add(item(firstStates[production], position));
      }
    }
    waiting.add(advanced);
    if (here.empty.get(nonterminal)) {
      here.add(advanced);
    }
  }

  private void complete(int production, Column origin, Column here) {
    for (int nonterminal : owners[production]) {
      if (origin == here) {
        here.empty.set(nonterminal);
      }
      LongArrayList waiting = origin.waiting.get(nonterminal);
      for (int i = 0; waiting != null && i < waiting.size(); i++) {
        here.add(waiting.getLong(i));
      }
    }
  }

  private static long item(int state, int origin) {
    return (long) state << Integer.SIZE | origin;
  }
}

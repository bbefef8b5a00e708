package dev.thicket.internal.result.span;

import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.span.SpanGrammar.Word;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * Reads an input from the left for as long as it is the beginning of a sentence, and finds the
 * states that may read the next token. This is the prediction of Earley's algorithm. It needs no
 * completion, since a filled {@link BooleanChart} tells where each callee can end.
 */
final class PredictedStates {
  private final SpanGrammar grammar;
  private final BooleanChart chart;

  /** By column: the positions at which its state is predicted, as the chart's blocks of bits. */
  private final long[][] positions;

  /** The states at the current position that were not predicted from others there. */
  private final IntList holes = new IntArrayList();

  private int position;

  /** Reads so many of the types at most, for which the chart must be filled. */
  PredictedStates(SpanGrammar grammar, BooleanChart chart, int[] types, int length) {
    this.grammar = grammar;
    this.chart = chart;
    positions = new long[grammar.width()][BooleanChart.block(length) + 1];
    add(Network.ROOT, 0);
    predictCallees();
    while (position < length && allows(types[position])) {
      read(types[position]);
      position++;
      predictCallees();
    }
  }

  /** The index of the first token that was not read. */
  int position() {
    return position;
  }

  IntList holes() {
    return holes;
  }

  /** Whether a token of some type can be read next. */
  boolean allows(int type) {
    for (Transition shift : grammar.shifts(type)) {
      if (isPredicted(shift.source())) {
        return true;
      }
    }
    for (Word word : grammar.words(type)) {
      if (isPredicted(word.call().source())) {
        return true;
      }
    }
    return false;
  }

  /** Adds the states that those at the current position lead to without reading. */
  private void predictCallees() {
    holes.clear();
    for (int state : grammar.states) {
      if (isPredicted(state)) {
        holes.add(state);
      }
    }
    IntArrayList pending = new IntArrayList(holes);
    while (!pending.isEmpty()) {
      for (Transition call : grammar.callsAndEnds.get(grammar.columns[pending.popInt()])) {
        if (call.isCall()) {
          predict(call.symbol(), pending);
          if (grammar.isNullable(call.symbol())) {
            predict(call.target(), pending);
          }
        }
      }
    }
  }

  private void predict(int state, IntArrayList pending) {
    if (!isPredicted(state)) {
      add(state, position);
      pending.add(state);
    }
  }

  /** Predicts the target of each shift and call from the current position, wherever that ends. */
  private void read(int type) {
    for (Transition shift : grammar.shifts(type)) {
      if (isPredicted(shift.source())) {
        add(shift.target(), position + 1);
      }
    }
    for (List<Transition> ways : grammar.callsAndEnds) {
      for (Transition call : ways) {
        if (call.isCall() && isPredicted(call.source())) {
          chart.addEnds(call.symbol(), position, positions[grammar.columns[call.target()]]);
        }
      }
    }
  }

  private void add(int state, int at) {
    positions[grammar.columns[state]][BooleanChart.block(at)] |= 1L << at;
  }

  private boolean isPredicted(int state) {
    return (positions[grammar.columns[state]][BooleanChart.block(position)] & (1L << position))
        != 0;
  }
}

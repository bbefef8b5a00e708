package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.TreeWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the preferred derivation of a filled {@link BooleanChart} from the top down. Each state
 * comes with the positions at which it may end, and takes its first transition that can reach one
 * of them. So no choice is ever taken back.
 */
final class FirstDerivation {
  /** A state that must derive the tokens from the current one up to one of some positions. */
  private record Goal(int state, BitSet ends) {}

  private final SpanGrammar grammar;
  private final BooleanChart chart;
  private final int[] types;
  private final Deque<Goal> goals = new ArrayDeque<>();

  /** The goals that have made a call at the current token. */
  private final Set<Goal> callers = new HashSet<>();

  private int token;

  private FirstDerivation(SpanGrammar grammar, BooleanChart chart, int[] types) {
    this.grammar = grammar;
    this.chart = chart;
    this.types = types;
  }

  /** The transitions of a sentence of so many types; null if the first choices may be a cycle. */
  static @Nullable IntList of(SpanGrammar grammar, BooleanChart chart, int[] types, int length) {
    BitSet ends = new BitSet();
    ends.set(length);
    return new FirstDerivation(grammar, chart, types)
        .derive(new Goal(grammar.network.start(), ends));
  }

  private @Nullable IntList derive(Goal root) {
    IntList derivation = new IntArrayList();
    goals.push(root);
    while (!goals.isEmpty()) {
      Interrupts.check();
      Goal goal = goals.pop();
      Transition way = takeFirst(goal);
      if (way.isCall() && !callers.add(goal)) {
        return null;
      }
      TreeWriter.extend(grammar.network, derivation, way.id());
    }
    return derivation;
  }

  private Transition takeFirst(Goal goal) {
    for (Transition way : grammar.ways(goal.state, types[token])) {
      if (way.isEnd() ? goal.ends.get(token) : take(way, goal.ends)) {
        return way;
      }
    }
    throw new IllegalStateException("the table has no derivation of state " + goal.state);
  }

  /** Takes a shift or a call if it can reach one of some ends, and says whether it did. */
  private boolean take(Transition way, BitSet ends) {
    BitSet splits = new BitSet();
    for (int split = token; split < ends.length(); split++) {
      if (chart.reads(way, token, split) && reaches(way.target(), split, ends)) {
        splits.set(split);
      }
    }
    if (splits.isEmpty()) {
      return false;
    }
    goals.push(new Goal(way.target(), ends));
    if (way.isCall()) {
      goals.push(new Goal(way.symbol(), splits));
    } else {
      token++;
      callers.clear();
    }
    return true;
  }

  private boolean reaches(int state, int start, BitSet ends) {
    for (int end = ends.nextSetBit(start); end >= 0; end = ends.nextSetBit(end + 1)) {
      if (chart.derives(state, start, end)) {
        return true;
      }
    }
    return false;
  }
}

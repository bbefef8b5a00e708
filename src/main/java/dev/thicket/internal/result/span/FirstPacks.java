package dev.thicket.internal.result.span;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.PackedForest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Packs only what the preferred tree of a {@link BooleanChart} can be made of, for an input whose
 * {@link FirstDerivation} meets a cycle. The preferred derivation of a span begins with the first
 * transition that derives it, so a node gets the packs of that one alone. A state that can be on a
 * cycle gets all, since its first may lead nowhere else.
 */
final class FirstPacks {
  private static final int CHECK_INTERVAL = 1 << 8;

  private record Spanned(int state, int start, int end) {}

  private final SpanGrammar grammar;
  private final BooleanChart chart;
  private final int[] types;
  private final ForestBuilder forest;
  private final Map<Spanned, Integer> nodes = new HashMap<>();
  private final Deque<Spanned> unpacked = new ArrayDeque<>();

  private FirstPacks(SpanGrammar grammar, BooleanChart chart, int[] types) {
    this.grammar = grammar;
    this.chart = chart;
    this.types = types;
    forest = new ForestBuilder(grammar.network);
  }

  /** The forest of a sentence of so many types, for which the chart is filled. */
  static PackedForest of(SpanGrammar grammar, BooleanChart chart, int[] types, int length) {
    FirstPacks packer = new FirstPacks(grammar, chart, types);
    int root = packer.node(grammar.network.start(), 0, length);
    for (int done = 1; !packer.unpacked.isEmpty(); done++) {
      packer.pack(packer.unpacked.pop());
      if (done % CHECK_INTERVAL == 0) {
        packer.checkLimits();
      }
    }
    return packer.forest.build(root);
  }

  private void checkLimits() {
    try {
      forest.checkLimits();
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(0);
    }
  }

  private void pack(Spanned span) {
    int node = node(span.state, span.start, span.end);
    int column = grammar.columns[span.state];
    boolean needsAll = column != SpanGrammar.NO_COLUMN && grammar.cycleEnds[column] != 0;
    for (Transition way : grammar.ways(span.state, types[span.start])) {
      if (!way.isEnd() && addPacks(node, way, span.start, span.end) && !needsAll) {
        return;
      }
    }
  }

  /** Adds the packs of a shift or a call, and says whether it has any. */
  private boolean addPacks(int node, Transition way, int start, int end) {
    boolean hasPacks = false;
    for (int split = start; split <= end; split++) {
      if (chart.reads(way, start, split) && chart.derives(way.target(), split, end)) {
        int left = way.isShift() ? NONE : node(way.symbol(), start, split);
        forest.pack(node, way.id(), left, node(way.target(), split, end));
        hasPacks = true;
      }
    }
    return hasPacks;
  }

  private int node(int state, int start, int end) {
    if (start == end) {
      return forest.emptyNode(state);
    }
    return nodes.computeIfAbsent(
        new Spanned(state, start, end),
        span -> {
          unpacked.push(span);
          return forest.node(state, start, end);
        });
  }
}

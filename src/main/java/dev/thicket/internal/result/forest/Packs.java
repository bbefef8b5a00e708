package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.network.EnclosingRules;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * The packs of one node at a time, for one pass over a {@link Hypergraph}. It holds that pass to
 * the limit on work, and notices an interrupt.
 */
public final class Packs {
  private static final int WIDTH = 3;

  private final Hypergraph graph;
  private final Meter meter;
  private int[] packs = new int[4 * WIDTH];
  private int size;

  public Packs(Hypergraph graph) {
    this.graph = graph;
    meter = new Meter(graph.network().model().limits());
    meter.grant(graph.length(graph.root()) + 1);
  }

  /** Replaces the list by a node's packs, and returns their number. */
  public int load(int node) {
    size = 0;
    graph.addPacks(node, this);
    spend(size, node);
    return size;
  }

  /** Counts further steps of work on a node. */
  public void spend(long steps, int node) {
    try {
      meter.spend(steps);
    } catch (Limits.Exceeded exceeded) {
      throw placed(exceeded, node);
    }
  }

  /** Holds what the pass keeps, on reaching a node, to the limit on memory. */
  public void checkMemory(long bytes, int node) {
    try {
      graph.network().model().limits().checkMemory(bytes);
    } catch (Limits.Exceeded exceeded) {
      throw placed(exceeded, node);
    }
  }

  private Limits.Exceeded placed(Limits.Exceeded exceeded, int node) {
    return exceeded
        .atToken(Math.max(0, graph.start(node)))
        .inRule(EnclosingRules.commonest(graph.network(), IntList.of(graph.state(node))));
  }

  public void add(int transition, int left, int right) {
    int at = WIDTH * size++;
    if (at == packs.length) {
      packs = Arrays.copyOf(packs, 2 * at);
    }
    packs[at] = transition;
    packs[at + 1] = left;
    packs[at + 2] = right;
  }

  public int transitionId(int pack) {
    return packs[WIDTH * pack];
  }

  public Transition transition(int pack) {
    return graph.network().transition(transitionId(pack));
  }

  public int left(int pack) {
    return packs[WIDTH * pack + 1];
  }

  public int right(int pack) {
    return packs[WIDTH * pack + 2];
  }

  /**
   * A key that sorts a node's packs alike on every engine: by transition, and then the longest
   * callee first.
   */
  public long order(int pack) {
    if (graph.lattice() != null) {
      return pack; // Only one engine packs a lattice, and its root's packs can agree in both.
    }
    int rest = right(pack) == NONE ? 0 : graph.length(right(pack));
    return (long) transitionId(pack) << Integer.SIZE | rest;
  }

  /** The indices of the packs by their {@link #order}. */
  public int[] sorted() {
    int[] sorted = new int[size];
    Arrays.setAll(sorted, pack -> pack);
    IntArrays.quickSort(sorted, (a, b) -> Long.compare(order(a), order(b)));
    return sorted;
  }
}

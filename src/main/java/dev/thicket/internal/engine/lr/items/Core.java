package dev.thicket.internal.engine.lr.items;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An LR(0) item set with symbolic lookaheads (<i>Symbolic Lookaheads for Bottom-up Parsing</i>, 3).
 *
 * <p>Variable {@code i} belongs to {@code kernel[i]}. Variable {@code kernel.length + i} belongs to
 * the first items of the rules of {@code predicted.get(i)}. Nothing changes once the builder ends.
 */
public final class Core {
  public final int number;

  /** Items, ascending. */
  public final int[] kernel;

  public final List<Prediction> predicted = new ArrayList<>(0);

  /** Ascending by symbol. */
  public final List<Edge> edges = new ArrayList<>(0);

  public final List<Reduction> reductions = new ArrayList<>(0);

  /** The number of each edge's target. */
  public int[] targets = IntArrays.EMPTY_ARRAY;

  /** The indices of the edges that do not lead to leaves. */
  public int[] innerEdges = IntArrays.EMPTY_ARRAY;

  private boolean isLeaf;

  Core(int number, int[] kernel) {
    this.number = number;
    this.kernel = kernel;
  }

  /**
   * A kind in the closure.
   *
   * @param generated the lookaheads that it has in every state of this core
   * @param inherited the kernel variables whose lookaheads it has as well
   */
  public record Prediction(int kind, BitSet generated, BitSet inherited) {}

  /** An item of the closure, and its variable. */
  public record Member(int item, int variable) {}

  /** A transition. */
  public static final class Edge {
    /** A token type, or the number of token types plus the number of a head set. */
    public final int symbol;

    public final Core target;

    /** For each kernel item of the target, the variable here that it continues. */
    public final int[] sources;

    Edge(int symbol, Core target, int[] sources) {
      this.symbol = symbol;
      this.target = target;
      this.sources = sources;
    }
  }

  /**
   * Whether it has no edge and at most one reduction, so that no lookahead matters in it: a
   * <i>leaf</i> of the automaton.
   */
  public boolean isLeaf() {
    return isLeaf;
  }

  /** Called once all cores have their edges and reductions, before {@link #indexEdges}. */
  void classify() {
    isLeaf = edges.isEmpty() && reductions.size() <= 1;
  }

  void indexEdges() {
    targets = new int[edges.size()];
    int[] inner = new int[targets.length];
    int count = 0;
    for (int index = 0; index < targets.length; index++) {
      Core target = edges.get(index).target;
      targets[index] = target.number;
      if (!target.isLeaf) {
        inner[count++] = index;
      }
    }
    innerEdges = Arrays.copyOf(inner, count);
  }

  public int[] edgeIndices(boolean withLeaves) {
    return withLeaves ? IntStream.range(0, targets.length).toArray() : innerEdges;
  }

  void add(Edge edge) {
    if (edges.isEmpty() || edges.get(edges.size() - 1).symbol < edge.symbol) {
      edges.add(edge);
    } else {
      edges.add(rank(edge.symbol), edge);
    }
  }

  public int variableCount() {
    return kernel.length + predicted.size();
  }

  /** The prediction that a variable past the kernel's belongs to. */
  public Prediction prediction(int variable) {
    return predicted.get(variable - kernel.length);
  }

  /** The index of the edge with a symbol, or -1. */
  public int edgeOf(int symbol) {
    int index = rank(symbol);
    return index < edges.size() && edges.get(index).symbol == symbol ? index : -1;
  }

  /** The number of edges with a lower symbol. */
  private int rank(int symbol) {
    int low = 0;
    int high = edges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edges.get(middle).symbol < symbol) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The lookaheads of every variable, given those of the kernel. */
  public BitSet[] instantiate(BitSet[] kernelLookaheads) {
    BitSet[] all = Arrays.copyOf(kernelLookaheads, variableCount());
    for (int variable = kernel.length; variable < all.length; variable++) {
      BitSet inherited = prediction(variable).inherited();
      all[variable] = (BitSet) prediction(variable).generated().clone();
      for (int i = inherited.nextSetBit(0); i >= 0; i = inherited.nextSetBit(i + 1)) {
        all[variable].or(kernelLookaheads[i]);
      }
    }
    return all;
  }
}

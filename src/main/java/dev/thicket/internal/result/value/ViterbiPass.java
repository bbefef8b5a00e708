package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import org.jspecify.annotations.Nullable;

/** Finds the {@link BestScores} of any graph, from the leaves up. */
public final class ViterbiPass implements BestScores {
  private final Hypergraph graph;
  private final Scorer scorer;
  private final Packs packs;
  private final int[] zeros;
  private final double[] scores;

  /** 0 for a node of a cycle that has no derivation yet. */
  private final long[] sizes;

  /**
   * Scores all nodes that the root reaches.
   *
   * @param input null if the graph has no tokens
   * @throws ArithmeticException if a weight is negative, or a cycle's product is above 1
   */
  public ViterbiPass(Hypergraph graph, Weighting weighting, @Nullable ForestInput input) {
    this.graph = graph;
    scorer = new Scorer(this, weighting, input);
    packs = new Packs(graph);
    zeros = new int[graph.nodeCount()];
    scores = new double[zeros.length];
    sizes = new long[zeros.length];
    graph.components().forEach(this::improve, this::iterate);
  }

  /** No best derivation passes a node of the cycle twice, so each round settles one more node. */
  private void iterate(int[] cycle) {
    for (int round = 0; round <= cycle.length; round++) {
      boolean changed = false;
      for (int node : cycle) {
        changed |= improve(node);
      }
      if (!changed) {
        return;
      }
    }
    throw new ArithmeticException("no tree is best: a cycle of rules has a weight above 1");
  }

  private boolean improve(int node) {
    boolean changed = false;
    for (int pack = packs.load(node) - 1; pack >= 0; pack--) {
      if (isScored(packs.left(pack)) && isScored(packs.right(pack))) {
        scorer.score(node, packs, pack);
        if (sizes[node] == 0 || scorer.compareTo(zeros[node], scores[node], sizes[node]) < 0) {
          zeros[node] = scorer.zeros;
          scores[node] = scorer.score;
          sizes[node] = scorer.size;
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean isScored(int node) {
    return node == NONE || sizes[node] > 0;
  }

  @Override
  public Hypergraph graph() {
    return graph;
  }

  @Override
  public int zeros(int node) {
    return zeros[node];
  }

  @Override
  public double score(int node) {
    return scores[node];
  }

  @Override
  public long size(int node) {
    return sizes[node];
  }
}

package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Packs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds up what one derivation achieves, in the terms of {@link BestScores}. */
final class Scorer {
  /** Nested empty rules can double a size at each level, so sizes stop growing here. */
  private static final long MAX_SIZE = 1L << 60;

  int zeros;
  double score;
  long size;

  private final BestScores best;
  private final Weighting weighting;
  private final @Nullable ForestInput input;

  /** The score of each production's weight. */
  private final double[] scores;

  Scorer(BestScores best, Weighting weighting, @Nullable ForestInput input) {
    this.best = best;
    this.weighting = weighting;
    this.input = input;
    scores = weighting.derived(Scorer.class, () -> scores(weighting));
  }

  private static double[] scores(Weighting weighting) {
    double[] scores = new double[weighting.grammar().model().productions().size()];
    Arrays.setAll(scores, production -> BestScores.score(weighting.weight(production)));
    return scores;
  }

  /** Scores a pack with the best derivations of its children. */
  void score(int node, Packs packs, int pack) {
    begin(node, packs.transition(pack));
    addBest(packs.left(pack));
    addBest(packs.right(pack));
  }

  /** Starts again, with a transition of a node. */
  void begin(int node, Transition transition) {
    double weight = 1;
    score = 0;
    if (transition.production() != Transition.NONE) {
      weight = weighting.factor(transition);
      score = weight == 0 || weight == 1 ? 0 : scores[transition.production()];
    } else if (input != null && input.choices() != null) {
      weight = weighting.factor(transition, input, best.graph().start(node));
      score = weight == 0 ? 0 : BestScores.score(weight);
    }
    zeros = weight == 0 ? 1 : 0;
    size = 1;
  }

  void addBest(int node) {
    if (node != NONE) {
      add(best.zeros(node), best.score(node), best.size(node));
    }
  }

  void add(int moreZeros, double moreScore, long moreSize) {
    zeros = (int) Math.min(Integer.MAX_VALUE, (long) zeros + moreZeros);
    score += moreScore;
    size = Math.min(MAX_SIZE, size + moreSize);
  }

  /** Negative if the derivation is better than another. */
  int compareTo(int otherZeros, double otherScore, long otherSize) {
    return BestScores.compare(zeros, score, size, otherZeros, otherScore, otherSize);
  }
}

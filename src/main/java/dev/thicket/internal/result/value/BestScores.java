package dev.thicket.internal.result.value;

import dev.thicket.internal.result.forest.Hypergraph;

/**
 * What the best derivation of each node of a {@link Hypergraph} achieves. The best has the fewest
 * weights of zero, then the greatest product of the others, and then the fewest transitions, so
 * that going round a cycle of weight 1 never gains.
 */
public interface BestScores {
  Hypergraph graph();

  /** The number of its weights that are zero. */
  int zeros(int node);

  /** The sum of the {@linkplain #score(double) scores} of its other weights. */
  double score(int node);

  /** The number of its transitions. */
  long size(int node);

  /** Negative if the first of two derivations is the better, and 0 if they tie. */
  static int compare(int zeros, double score, long size, int zeros2, double score2, long size2) {
    if (zeros != zeros2) {
      return Integer.compare(zeros, zeros2);
    } else if (score != score2) {
      return score > score2 ? -1 : 1;
    }
    return Long.compare(size, size2);
  }

  /**
   * The logarithm of a weight, so that long inputs do not underflow. It is rounded to a multiple of
   * 2<sup>-36</sup>. Sums of those are exact, so trees tie whatever the order of the additions.
   */
  static double score(double weight) {
    return weight == 1 ? 0 : Math.rint(Math.log(weight) * 0x1p36) * 0x1p-36;
  }
}

package dev.thicket.internal.analysis.reach;

import java.util.List;
import java.util.function.BinaryOperator;

/** Brackets a chain of matrices so that its product takes the fewest additions (4). */
final class ChainOrder {
  private final List<CostMatrix> chain;

  /** For each first and last factor, the last factor of the left half. */
  private final int[][] cuts;

  private ChainOrder(List<CostMatrix> chain) {
    this.chain = chain;
    int count = chain.size();
    cuts = new int[count][count];
    long[][] work = new long[count][count];
    for (int first = count - 2; first >= 0; first--) {
      for (int last = first + 1; last < count; last++) {
        long entries = (long) chain.get(first).rows.size() * chain.get(last).columns.size();
        work[first][last] = Long.MAX_VALUE;
        for (int cut = first; cut < last; cut++) {
          long total =
              work[first][cut] + work[cut + 1][last] + entries * chain.get(cut + 1).rows.size();
          if (total < work[first][last]) {
            work[first][last] = total;
            cuts[first][last] = cut;
          }
        }
      }
    }
  }

  /** The product of a short chain. Ties lean to the right, where chains have most in common. */
  static CostMatrix multiply(List<CostMatrix> chain, BinaryOperator<CostMatrix> times) {
    return chain.size() == 2
        ? times.apply(chain.get(0), chain.get(1))
        : new ChainOrder(chain).product(0, chain.size() - 1, times);
  }

  private CostMatrix product(int first, int last, BinaryOperator<CostMatrix> times) {
    int cut = cuts[first][last];
    return first == last
        ? chain.get(first)
        : times.apply(product(first, cut, times), product(cut + 1, last, times));
  }
}

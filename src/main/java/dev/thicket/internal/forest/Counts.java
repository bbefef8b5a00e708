package dev.thicket.internal.forest;

import static dev.thicket.internal.forest.PackedForest.NONE;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The number of derivations of each node and pack. Null is infinite. */
final class Counts {
  private final PackedForest forest;
  private final @Nullable BigInteger[] counts;

  Counts(PackedForest forest, Components components) {
    this.forest = forest;
    counts = new BigInteger[forest.nodeCount()];
    components.forEach(node -> counts[node] = sum(node), cycle -> {});
  }

  @Nullable BigInteger ofNode(int node) {
    return node == NONE ? BigInteger.ONE : counts[node];
  }

  @Nullable BigInteger ofPack(int pack) {
    BigInteger left = ofNode(forest.left(pack));
    BigInteger right = ofNode(forest.right(pack));
    if (left == null || right == null) {
      return null;
    }
    if (left.equals(BigInteger.ONE)) {
      return right;
    }
    return right.equals(BigInteger.ONE) ? left : left.multiply(right);
  }

  private @Nullable BigInteger sum(int node) {
    BigInteger sum = BigInteger.ZERO;
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      BigInteger count = ofPack(pack);
      if (count == null) {
        return null;
      }
      sum = sum.add(count);
    }
    return sum;
  }
}

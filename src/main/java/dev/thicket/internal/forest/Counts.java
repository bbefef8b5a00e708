package dev.thicket.internal.forest;

import static dev.thicket.internal.forest.PackedForest.NONE;

import dev.thicket.internal.util.Meter;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The number of derivations of each node and pack. Null is infinite. */
final class Counts {
  private final PackedForest forest;
  private final @Nullable BigInteger[] counts;
  private final Meter meter;
  private long bytes;

  Counts(PackedForest forest, Components components) {
    this.forest = forest;
    counts = new BigInteger[forest.nodeCount()];
    meter = new Meter(forest.network().model().limits());
    meter.grant(forest.length(forest.root()));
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
      meter.spend(cost(forest.left(pack), forest.right(pack)));
      BigInteger count = ofPack(pack);
      if (count == null) {
        return null;
      }
      sum = sum.add(count);
    }
    bytes += sum.bitLength() / Byte.SIZE;
    forest.network().model().limits().checkMemory(bytes);
    return sum;
  }

  /** About what a product costs, in steps of a parse. Nested empty rules square a count each. */
  private long cost(int left, int right) {
    long a = words(left);
    long b = words(right);
    return Math.max(a, b) * (long) Math.sqrt((double) Math.min(a, b));
  }

  private int words(int node) {
    BigInteger count = ofNode(node);
    return count == null ? 0 : count.bitLength() / Long.SIZE;
  }
}

package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Meter;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The number of derivations of each node and pack. Null is infinite. */
final class Counts {
  private final PackedForest forest;
  private final @Nullable BigInteger[] counts;

  /** The length of each count, in whole {@code long}s. */
  private final int[] words;

  private final Meter meter;
  private long bytes;

  Counts(PackedForest forest, Components components) {
    this.forest = forest;
    counts = new BigInteger[forest.nodeCount()];
    words = new int[counts.length];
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
    if (isOne(forest.left(pack), left)) {
      return right;
    }
    return isOne(forest.right(pack), right) ? left : left.multiply(right);
  }

  private boolean isOne(int node, BigInteger count) {
    return words(node) == 0 && count.equals(BigInteger.ONE);
  }

  private @Nullable BigInteger sum(int node) {
    int first = forest.firstPack(node);
    int end = forest.endPack(node);
    meter.spend(cost(first, end));
    BigInteger sum = BigInteger.ZERO;
    for (int pack = first; pack < end; pack++) {
      BigInteger count = ofPack(pack);
      if (count == null) {
        return null;
      }
      sum = sum.add(count);
    }
    words[node] = sum.bitLength() / Long.SIZE;
    bytes += sum.bitLength() / Byte.SIZE;
    forest.network().model().limits().checkMemory(bytes);
    return sum;
  }

  /** About what some products cost, in steps of a parse. Nested empty rules square a count each. */
  private long cost(int firstPack, int endPack) {
    long cost = 0;
    for (int pack = firstPack; pack < endPack; pack++) {
      int a = words(forest.left(pack));
      int b = words(forest.right(pack));
      cost += (long) Math.max(a, b) * (int) Math.sqrt(Math.min(a, b));
    }
    return cost;
  }

  private int words(int node) {
    return node == NONE ? 0 : words[node];
  }
}

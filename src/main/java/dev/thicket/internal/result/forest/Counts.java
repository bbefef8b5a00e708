package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The number of derivations of each node and pack. Null is infinite. */
public final class Counts {
  private final @Nullable BigInteger[] counts;

  /** The length of each count, in whole {@code long}s. */
  private final int[] words;

  private long bytes;

  public Counts(Hypergraph graph) {
    counts = new BigInteger[graph.nodeCount()];
    words = new int[counts.length];
    Packs packs = new Packs(graph);
    graph.components().forEach(node -> counts[node] = sum(node, packs), cycle -> {});
  }

  public @Nullable BigInteger ofNode(int node) {
    return node == NONE ? BigInteger.ONE : counts[node];
  }

  /** The count of a pack, given its nodes. */
  @Nullable BigInteger ofPack(int leftNode, int rightNode) {
    BigInteger left = ofNode(leftNode);
    BigInteger right = ofNode(rightNode);
    if (left == null || right == null) {
      return null;
    }
    if (isOne(leftNode, left)) {
      return right;
    }
    return isOne(rightNode, right) ? left : left.multiply(right);
  }

  private boolean isOne(int node, BigInteger count) {
    return words(node) == 0 && count.equals(BigInteger.ONE);
  }

  private @Nullable BigInteger sum(int node, Packs packs) {
    int size = packs.load(node);
    packs.spend(cost(packs, size), node);
    BigInteger sum = BigInteger.ZERO;
    for (int pack = 0; pack < size; pack++) {
      BigInteger count = ofPack(packs.left(pack), packs.right(pack));
      if (count == null) {
        return null;
      }
      sum = sum.add(count);
    }
    words[node] = sum.bitLength() / Long.SIZE;
    if (words[node] > 0) {
      bytes += sum.bitLength() / Byte.SIZE;
      packs.checkMemory(bytes, node);
    }
    return sum;
  }

  /** About what some products cost, in steps of a parse. Nested empty rules square a count each. */
  private long cost(Packs packs, int size) {
    long cost = 0;
    for (int pack = 0; pack < size; pack++) {
      int a = words(packs.left(pack));
      int b = words(packs.right(pack));
      cost += (long) Math.max(a, b) * (int) Math.sqrt(Math.min(a, b));
    }
    return cost;
  }

  private int words(int node) {
    return node == NONE ? 0 : words[node];
  }
}

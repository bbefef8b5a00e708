package dev.thicket.internal.result.tree;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Finds the nodes of a subtree by their place or their kind. */
public final class NodeFinder {
  private NodeFinder() {}

  /** The smallest node at or below {@code top} that covers a range, or {@link FlatTree#NONE}. */
  public static int covering(FlatTree tree, int top, int start, int end) {
    if (start < tree.start(top) || end > tree.end(top)) {
      return FlatTree.NONE;
    } else if (tree.isToken(top) || tree.startToken(top) == tree.endToken(top)) {
      return top;
    }
    // Of the tokens that begin by the start of the range, every answer contains the last.
    int low = tree.startToken(top);
    int high = tree.endToken(top) - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (tree.leaves().starts[middle] <= start) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int node = tree.nodeOfToken(low);
    while (tree.end(node) < end) {
      node = tree.parent(node);
    }
    return node;
  }

  /** The nodes below {@code top} in pre-order, found as they are asked for. */
  public static IntStream below(FlatTree tree, int top) {
    Walker walker = new Walker(tree, top);
    Spliterator.OfInt nodes =
        new Spliterators.AbstractIntSpliterator(Long.MAX_VALUE, Spliterator.ORDERED) {
          private boolean isDone;

          @Override
          public boolean tryAdvance(IntConsumer action) {
            isDone = isDone || !walker.next();
            if (!isDone) {
              action.accept(walker.node());
            }
            return !isDone;
          }
        };
    return StreamSupport.intStream(nodes, false);
  }
}

package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.FIRST;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import java.util.Arrays;

/**
 * A position in a subtree of a {@link FlatTree}. A move allocates nothing, unless the stack has to
 * grow.
 */
public final class Walker {
  private final FlatTree tree;
  private final int[] nodes;

  /**
   * A stack. For each ancestor, from the top down, it has {@code ~ancestor}, which is negative, and
   * then the inner children of that ancestor that are yet to be visited, from right to left. Tokens
   * need no entry, since they fill the gaps between the inner children.
   */
  private int[] pending = new int[16];

  private int size;
  private int node;
  private int depth;

  /** The token at which the next inner sibling begins, or else at which the parent ends. */
  private int gapEnd;

  public Walker(FlatTree tree, int top) {
    this.tree = tree;
    nodes = tree.nodes;
    node = top;
  }

  public int node() {
    return node;
  }

  public int depth() {
    return depth;
  }

  public boolean firstChild() {
    if (tree.isToken(node)) {
      return false;
    }
    int first = nodes[node + FIRST];
    int token = nodes[node + START];
    if (first == node && token == nodes[node + END]) {
      return false;
    }
    push(~node);
    gapEnd = nodes[node + END];
    for (int child = node - WIDTH; child >= first; child = nodes[child + FIRST] - WIDTH) {
      push(child);
      gapEnd = nodes[child + START];
    }
    depth++;
    return moveTo(token);
  }

  public boolean nextSibling() {
    return depth > 0 && moveTo(tree.endToken(node));
  }

  public boolean parent() {
    if (depth == 0) {
      return false;
    }
    while (pending[size - 1] >= 0) {
      size--;
    }
    depth--;
    node = ~pop();
    return true;
  }

  /** Moves on in pre-order; after the last node, goes back to the top and returns false. */
  public boolean next() {
    if (firstChild()) {
      return true;
    }
    int token = tree.endToken(node);
    for (; depth > 0; depth--) {
      if (moveTo(token)) {
        return true;
      }
      node = ~pop();
    }
    return false;
  }

  /**
   * Moves to the parent's next child, which must begin at {@code token}; false if there is none.
   */
  private boolean moveTo(int token) {
    if (token < gapEnd) {
      node = ~token;
    } else if (pending[size - 1] >= 0) {
      node = pop();
    } else {
      return false;
    }
    return true;
  }

  private void push(int entry) {
    if (size == pending.length) {
      pending = Arrays.copyOf(pending, 2 * size);
    }
    pending[size++] = entry;
  }

  /** Pops an entry, and sets {@link #gapEnd} from the one below it. */
  private int pop() {
    if (--size > 0) {
      int below = pending[size - 1];
      gapEnd = below >= 0 ? nodes[below + START] : nodes[~below + END];
    }
    return pending[size];
  }
}

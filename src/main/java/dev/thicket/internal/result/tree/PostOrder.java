package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.KIND_MASK;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.base.util.Interrupts;

/** Takes the leaves and inner nodes of a tree, each after its children. */
public interface PostOrder {
  /** A leaf, with the type that the tree shows. Each piece of a split token is one. */
  void leaf(int type, int token);

  /** An inner node over a span of tokens. */
  void node(int production, int start, int end);

  /** Hands over all of a tree. */
  default void read(FlatTree tree) {
    int token = tree.startToken(tree.root());
    for (int node = 0; node <= tree.root(); node += WIDTH) {
      if ((char) node == 0) { // Once in 65,536 integers.
        Interrupts.check();
      }
      int end = tree.endToken(node);
      for (; token < end; token++) {
        leaf(tree.leaves().roles[token] & KIND_MASK, token);
      }
      node(tree.nodes[node] & KIND_MASK, tree.startToken(node), end);
    }
  }
}

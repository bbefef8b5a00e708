package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Puts the text that recovery skipped back into a tree. Each stretch is an {@link Lexicon#INVALID}
 * token, and so a child of the innermost node that has tokens on both sides of it, or of the root.
 */
public final class Splice {
  private Splice() {}

  /**
   * The same tree over a longer list of tokens. It takes over the arrays of the old one, which must
   * not be used again.
   *
   * @param leaves the tree's tokens with invalid ones between them
   * @param missing the indices of the leaves that recovery inserted
   */
  public static FlatTree of(FlatTree tree, Tokens leaves, BitSet missing) {
    int[] newIndex = new int[tree.leaves().count]; // The new index of each of the tree's tokens.
    int[] roles = Arrays.copyOf(leaves.types, leaves.count);
    for (int leaf = 0, token = 0; leaf < leaves.count; leaf++) {
      if (leaves.types[leaf] != Lexicon.INVALID) {
        roles[leaf] = tree.leaves().roles[token];
        newIndex[token++] = leaf;
      }
    }
    int[] nodes = tree.nodes;
    int root = tree.root();
    int nextEnd = -1; // The old end of the next node in post-order that is not empty.
    for (int node = root; node >= 0; node -= WIDTH) {
      int start = nodes[node + START];
      int end = nodes[node + END];
      nextEnd = start < end ? end : nextEnd;
      nodes[node + END] = end == nextEnd ? newIndex[end - 1] + 1 : newIndex[end];
      nodes[node + START] = start < end ? newIndex[start] : nodes[node + END];
    }
    nodes[root + START] = 0;
    nodes[root + END] = leaves.count - 1;
    return new FlatTree(
        tree.shapes, tree.source(), new Leaves(leaves, roles), nodes, root, tree.hasJoins, missing);
  }
}

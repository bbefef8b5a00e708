package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.FIRST;
import static dev.thicket.internal.result.tree.FlatTree.KIND_MASK;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Copies a tree with other children under some of its nodes. The tree itself does not change. */
public final class Graft {
  private final FlatTree tree;
  private final int[] nodes;

  /** The nodes that are to be replaced, in order. None is within another. */
  private final IntArrayList replaced = new IntArrayList();

  public Graft(FlatTree tree) {
    this.tree = tree;
    nodes = tree.nodes;
  }

  /**
   * Chooses the smallest node that has a span of tokens and more, and says whether there is one.
   * The spans must come in order. The node of an operator does not count, since its first child is
   * no part of its production.
   */
  public boolean replaceAround(int start, int end) {
    int node = replaced.isEmpty() ? 0 : replaced.topInt();
    while (node <= tree.root() && !isAround(node, start, end)) {
      node += WIDTH;
    }
    if (node > tree.root()) {
      return false;
    }
    while (!replaced.isEmpty() && replaced.topInt() >= nodes[node + FIRST]) {
      replaced.popInt();
    }
    replaced.add(node);
    return true;
  }

  private boolean isAround(int node, int start, int end) {
    return nodes[node + END] >= end
        && nodes[node + START] <= start
        && nodes[node + END] - nodes[node + START] > end - start
        && tree.shapes.displays[nodes[node] & KIND_MASK] != Display.EXTEND;
  }

  /** The number of nodes chosen. */
  public int size() {
    return replaced.size();
  }

  /** The production of the i-th node chosen. */
  public int production(int i) {
    return nodes[replaced.getInt(i)] & KIND_MASK;
  }

  public int start(int i) {
    return tree.startToken(replaced.getInt(i));
  }

  public int end(int i) {
    return tree.endToken(replaced.getInt(i));
  }

  /**
   * The tree with new subtrees, each of which keeps the field of the old.
   *
   * @param subtrees has one for each chosen node, one after another, with no common root
   */
  public FlatTree with(FlatTree subtrees, Tokens tokens) {
    int[] roots = new int[size()];
    int[] growth = new int[size() + 1]; // By how much the first i subtrees are larger than before.
    for (int i = size() - 1, root = subtrees.root(); i >= 0; i--) {
      roots[i] = root;
      root = subtrees.nodes[root + FIRST] - WIDTH;
    }
    for (int i = 0; i < size(); i++) {
      int old = replaced.getInt(i);
      growth[i + 1] =
          growth[i] + (roots[i] - subtrees.nodes[roots[i] + FIRST]) - (old - nodes[old + FIRST]);
    }
    int[] out = new int[tree.root() + WIDTH + growth[size()]];
    int[] roles = tree.leaves().roles.clone();
    int copied = 0;
    for (int i = 0; i < size(); i++) {
      int old = replaced.getInt(i);
      copyBetween(copied, nodes[old + FIRST], growth, i, out);
      int first = subtrees.nodes[roots[i] + FIRST];
      int shift = old + growth[i + 1] - roots[i];
      System.arraycopy(subtrees.nodes, first, out, first + shift, roots[i] + WIDTH - first);
      for (int node = first; node <= roots[i]; node += WIDTH) {
        out[node + shift + FIRST] += shift;
      }
      out[roots[i] + shift] = nodes[old];
      System.arraycopy(subtrees.leaves().roles, start(i), roles, start(i), end(i) - start(i));
      copied = old + WIDTH;
    }
    copyBetween(copied, tree.root() + WIDTH, growth, size(), out);
    return new FlatTree(
        tree.shapes,
        tree.source(),
        new Leaves(tokens, roles),
        out,
        out.length - WIDTH,
        tree.hasJoins || subtrees.hasJoins,
        null);
  }

  /** Copies the nodes that come after {@code before} of the subtrees, and before the next. */
  private void copyBetween(int from, int to, int[] growth, int before, int[] out) {
    int shift = growth[before];
    System.arraycopy(nodes, from, out, from + shift, to - from);
    for (int node = from; before > 0 && node < to; node += WIDTH) {
      int first = nodes[node + FIRST];
      out[node + shift + FIRST] = first + (first >= from ? shift : growth[subtreesBefore(first)]);
    }
  }

  private int subtreesBefore(int node) {
    int index = Arrays.binarySearch(replaced.elements(), 0, size(), node);
    return index >= 0 ? index : ~index;
  }
}

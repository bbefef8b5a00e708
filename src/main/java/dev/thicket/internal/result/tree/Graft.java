package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.FIRST;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.Arrays;

/**
 * Copies a tree with other nodes over some spans of its tokens. The tree itself does not change.
 *
 * <p>All nodes within a span are replaced, except those with no tokens that stand at its two ends.
 * No node may cross an end of a span unless it holds all of it.
 */
public final class Graft {
  private final FlatTree tree;
  private final int[] nodes;

  /** By span: its first token, and the token after its last. */
  private final int[] starts;

  private final int[] ends;

  /** By span: the first node that is replaced, and the node after the last. */
  private final int[] firstNodes;

  private final int[] endNodes;

  /** Takes over the bounds of spans that are in order, have tokens, and do not overlap. */
  public Graft(FlatTree tree, int[] starts, int[] ends) {
    this.tree = tree;
    this.starts = starts;
    this.ends = ends;
    nodes = tree.nodes;
    firstNodes = new int[starts.length];
    endNodes = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      int node = lastEndingBy(ends[i]);
      while (node >= 0 && nodes[node + START] == ends[i]) {
        node -= WIDTH;
      }
      endNodes[i] = node + WIDTH;
      while (node >= 0 && nodes[node + END] > starts[i]) {
        node = nodes[node + FIRST] - WIDTH;
      }
      firstNodes[i] = node + WIDTH;
    }
  }

  /** A binary search, since the ends of nodes in post-order never fall. */
  private int lastEndingBy(int token) {
    int low = 0;
    int high = tree.root() / WIDTH + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nodes[WIDTH * middle + END] <= token) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return WIDTH * (low - 1);
  }

  /**
   * The tree with new nodes, and new roles for the tokens of the spans.
   *
   * @param scions has the nodes of one span after those of another, with no common root
   * @param marks where the nodes of each span begin among those, and then where the last end
   */
  public FlatTree with(FlatTree scions, int[] marks, Tokens tokens) {
    int count = starts.length;
    int[] growth = new int[count + 1]; // By how much the first i spans have more nodes than before.
    for (int i = 0; i < count; i++) {
      growth[i + 1] = growth[i] + (marks[i + 1] - marks[i]) - (endNodes[i] - firstNodes[i]);
    }
    int[] out = new int[tree.root() + WIDTH + growth[count]];
    int[] roles = tree.leaves().roles.clone();
    int copied = 0;
    for (int i = 0; i < count; i++) {
      copyBetween(copied, firstNodes[i], growth, i, out);
      int shift = firstNodes[i] + growth[i] - marks[i];
      System.arraycopy(scions.nodes, marks[i], out, marks[i] + shift, marks[i + 1] - marks[i]);
      for (int node = marks[i]; node < marks[i + 1]; node += WIDTH) {
        out[node + shift + FIRST] += shift;
      }
      System.arraycopy(scions.leaves().roles, starts[i], roles, starts[i], ends[i] - starts[i]);
      copied = endNodes[i];
    }
    copyBetween(copied, tree.root() + WIDTH, growth, count, out);
    return new FlatTree(
        tree.shapes,
        tree.source(),
        new Leaves(tokens, roles),
        out,
        out.length - WIDTH,
        tree.hasJoins || scions.hasJoins,
        null);
  }

  /** Copies the nodes that come after {@code before} of the spans, and before the next. */
  private void copyBetween(int from, int to, int[] growth, int before, int[] out) {
    int shift = growth[before];
    System.arraycopy(nodes, from, out, from + shift, to - from);
    for (int node = from; before > 0 && node < to; node += WIDTH) {
      int start = nodes[node + START];
      out[node + shift + FIRST] += start >= ends[before - 1] ? shift : growth[spansBefore(start)];
    }
  }

  private int spansBefore(int token) {
    int index = Arrays.binarySearch(ends, token);
    return index >= 0 ? index + 1 : ~index;
  }
}

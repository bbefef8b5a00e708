package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.FIRST;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Bisection;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive children of a node of an old tree, and where they go in an <i>abridged</i> new
 * tree, which was parsed without them.
 *
 * @param from the index of their first token in the old tree
 * @param to the index of the token after their last
 * @param firstNode the offset of their first inner node in the old tree
 * @param endNode the offset after their last
 * @param gap the index of the abridged tree's token before which they go
 * @param position the offset of the abridged tree's node before which their nodes go
 */
public record SiblingRun(int from, int to, int firstNode, int endNode, int gap, int position) {
  /** The same tree over other tokens of the same types. The two share their nodes. */
  public static FlatTree reuseAll(
      FlatTree old, Source source, Tokens leaves, @Nullable BitSet missing) {
    Leaves moved = new Leaves(leaves, old.leaves().roles);
    return new FlatTree(old.shapes, source, moved, old.nodes, old.root(), old.hasJoins, missing);
  }

  /**
   * An abridged tree with runs put back.
   *
   * @param runs in order
   * @param leaves the tokens of the result
   */
  public static FlatTree restore(
      FlatTree abridged,
      FlatTree old,
      List<SiblingRun> runs,
      Tokens leaves,
      @Nullable BitSet missing) {
    // What the first i runs add to the tokens and to the nodes.
    int[] moreTokens = new int[runs.size() + 1];
    int[] moreNodes = new int[runs.size() + 1];
    for (int i = 0; i < runs.size(); i++) {
      SiblingRun run = runs.get(i);
      moreTokens[i + 1] = moreTokens[i] + run.to - run.from;
      moreNodes[i + 1] = moreNodes[i] + run.endNode - run.firstNode;
    }
    int[] nodes = new int[abridged.root() + WIDTH + moreNodes[runs.size()]];
    int[] roles = new int[leaves.count];
    int copied = 0;
    for (int i = 0; i <= runs.size(); i++) {
      int end = i < runs.size() ? runs.get(i).gap : abridged.leaves().count;
      System.arraycopy(
          abridged.leaves().roles, copied, roles, copied + moreTokens[i], end - copied);
      copied = end;
      if (i < runs.size()) {
        SiblingRun run = runs.get(i);
        run.copy(old, roles, end + moreTokens[i], nodes, run.position + moreNodes[i]);
      }
    }
    int[] in = abridged.nodes;
    IntUnaryOperator gaps = i -> runs.get(i).gap;
    int passed = 0;
    for (int node = 0; node <= abridged.root(); node += WIDTH) {
      while (passed < runs.size() && runs.get(passed).position <= node) {
        passed++;
      }
      int before = Bisection.lastUpTo(passed, gaps, in[node + START]) + 1;
      int out = node + moreNodes[passed];
      nodes[out] = in[node];
      nodes[out + START] = in[node + START] + moreTokens[before];
      nodes[out + END] = in[node + END] + moreTokens[passed];
      nodes[out + FIRST] = in[node + FIRST] + moreNodes[before];
    }
    return new FlatTree(
        abridged.shapes,
        abridged.source(),
        new Leaves(leaves, roles),
        nodes,
        nodes.length - WIDTH,
        abridged.hasJoins || old.hasJoins,
        missing);
  }

  private void copy(FlatTree old, int[] roles, int token, int[] nodes, int node) {
    System.arraycopy(old.leaves().roles, from, roles, token, to - from);
    int tokenShift = token - from;
    int nodeShift = node - firstNode;
    int[] in = old.nodes;
    if (tokenShift == 0 && nodeShift == 0) {
      System.arraycopy(in, firstNode, nodes, node, endNode - firstNode);
      return;
    }
    for (int at = firstNode; at < endNode; at += WIDTH) {
      int out = at + nodeShift;
      nodes[out] = in[at];
      nodes[out + START] = in[at + START] + tokenShift;
      nodes[out + END] = in[at + END] + tokenShift;
      nodes[out + FIRST] = in[at + FIRST] + nodeShift;
    }
  }
}

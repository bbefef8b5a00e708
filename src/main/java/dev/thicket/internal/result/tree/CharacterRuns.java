package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Converts between the two forms of a tree of a {@linkplain CharacterTokens character-level}
 * grammar. An engine gives each character a leaf. Callers see one leaf for each <i>run</i>: the
 * characters that are adjacent children of one node.
 */
public final class CharacterRuns {
  private CharacterRuns() {}

  /**
   * The tree with a leaf for each run. What recovery inserted or skipped stays a leaf of its own. A
   * tree of any other grammar, or one that has runs already, is returned as it is.
   */
  public static FlatTree merge(FlatTree tree) {
    Leaves old = tree.leaves();
    if (!tree.shapes.isCharacterLevel || old.roles[0] == CharacterTokens.TEXT) {
      return tree;
    }
    // The tree of an ambiguous span covers only some of the tokens.
    int first = tree.startToken(tree.root());
    int last = tree.endToken(tree.root());
    int[] leafOf = new int[last - first + 1];
    int count = numberLeaves(tree, first, leafOf);
    Tokens runs = new Tokens(new int[count], new int[count], new int[count], count, IntList.of());
    BitSet missing = new BitSet();
    for (int token = last; token >= first; token--) {
      int leaf = leafOf[token - first];
      runs.types[leaf] = isRepair(tree, token) ? old.roles[token] : CharacterTokens.TEXT;
      runs.starts[leaf] = old.starts[token];
      runs.ends[leaf] = Math.max(runs.ends[leaf], old.ends[token]);
      if (tree.isMissing(~token)) {
        missing.set(leaf);
      }
    }
    runs.types[count - 1] = Lexicon.END;
    int[] nodes = Arrays.copyOf(tree.nodes, tree.root() + WIDTH);
    for (int node = 0; node < nodes.length; node += WIDTH) {
      nodes[node + START] = leafOf[nodes[node + START] - first];
      nodes[node + END] = leafOf[nodes[node + END] - first];
    }
    return new FlatTree(
        tree.shapes,
        tree.source(),
        new Leaves(runs, runs.types),
        nodes,
        tree.root(),
        false,
        missing);
  }

  /** Finds the leaf of each token from {@code first} on, and returns the number of leaves. */
  private static int numberLeaves(FlatTree tree, int first, int[] leafOf) {
    for (int node = 0; node <= tree.root(); node += WIDTH) {
      leafOf[tree.startToken(node) - first] = 1;
      leafOf[tree.endToken(node) - first] = 1;
    }
    int leaf = 0;
    leafOf[0] = 0;
    for (int i = 1; i < leafOf.length; i++) {
      if (leafOf[i] == 1 || isRepair(tree, first + i) || isRepair(tree, first + i - 1)) {
        leaf++;
      }
      leafOf[i] = leaf;
    }
    return leaf + 1;
  }

  private static boolean isRepair(FlatTree tree, int token) {
    return tree.isMissing(~token) || tree.isError(~token);
  }
}

package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.CharacterTypes;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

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
    return over(tree, runs, token -> leafOf[token - first], missing);
  }

  /** The inverse of {@link #merge}. A tree of any other grammar is returned as it is. */
  public static FlatTree split(FlatTree tree) {
    if (!tree.shapes.isCharacterLevel) {
      return tree;
    }
    Leaves runs = tree.leaves();
    String text = tree.source().text();
    CharacterTypes classes = tree.schema().characterTypes();
    int most = runs.count + runs.starts[runs.count - 1] - runs.starts[0];
    int[] types = new int[most];
    int[] starts = new int[most];
    int[] ends = new int[most];
    int[] firstTokens = new int[runs.count];
    BitSet missing = new BitSet();
    int count = 0;
    for (int leaf = 0; leaf < runs.count; leaf++) {
      firstTokens[leaf] = count;
      if (tree.isMissing(~leaf)) {
        missing.set(count);
      }
      boolean isRun = runs.roles[leaf] == CharacterTokens.TEXT;
      int at = runs.starts[leaf];
      do {
        types[count] = isRun ? classes.ofCodePoint(text.codePointAt(at)) : runs.roles[leaf];
        starts[count] = at;
        at = isRun ? text.offsetByCodePoints(at, 1) : runs.ends[leaf];
        ends[count++] = at;
      } while (at < runs.ends[leaf]);
    }
    return over(
        tree,
        new Tokens(types, starts, ends, count, IntList.of()),
        leaf -> firstTokens[leaf],
        missing);
  }

  /** The same inner nodes over other leaves, given the new index of each old one. */
  private static FlatTree over(
      FlatTree tree, Tokens leaves, IntUnaryOperator newIndex, BitSet missing) {
    int[] nodes = Arrays.copyOf(tree.nodes, tree.root() + WIDTH);
    for (int node = 0; node < nodes.length; node += WIDTH) {
      nodes[node + START] = newIndex.applyAsInt(nodes[node + START]);
      nodes[node + END] = newIndex.applyAsInt(nodes[node + END]);
    }
    return new FlatTree(
        tree.shapes,
        tree.source(),
        new Leaves(leaves, leaves.types),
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

package dev.thicket.internal.result.search;

import static dev.thicket.internal.result.tree.FlatTree.NONE;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.tree.CharacterRuns;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Leaves;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nodes of a tree by the {@linkplain VisibleTokens visible token} with which they begin. The
 * nodes that begin at one token are a chain, from {@link #outermostAt} through {@link #below} down
 * to the token itself. Nodes with no visible token are left out.
 *
 * <p>In a character-level grammar the visible tokens are the characters, as they are in a pattern.
 * A leaf then covers several, as a split token does.
 */
public final class NodeIndex {
  private final FlatTree tree;
  private final NodeKinds kinds;
  private final VisibleTokens tokens;

  /** For each leaf of the tree, the number of visible tokens before it. */
  private final int[] ranks;

  private final int[] outermost;
  private final int[] below;

  /** The index of a tree, which is made once. */
  public static NodeIndex of(FlatTree tree, NodeKinds kinds) {
    return tree.index(NodeIndex.class, whole -> new NodeIndex(whole, kinds));
  }

  private NodeIndex(FlatTree tree, NodeKinds kinds) {
    this.tree = tree;
    this.kinds = kinds;
    Leaves leaves = tree.leaves();
    FlatTree split = CharacterRuns.split(tree);
    Leaves read = split.leaves();
    tokens =
        new VisibleTokens(
            tree.source().text(),
            read.starts,
            read.ends,
            read.count,
            token -> split.kind(~token, kinds),
            tree.model().lexicon());
    ranks = new int[leaves.count];
    Arrays.setAll(
        ranks,
        tree.schema().isCharacterLevel()
            ? leaf -> tokens.firstEndingAfter(leaves.starts[leaf])
            : tokens::rank);
    outermost = new int[tokens.count()];
    Arrays.fill(outermost, NONE);
    for (int leaf = 0; leaf < leaves.count - 1; leaf++) {
      if (ranks[leaf] < ranks[leaf + 1]) {
        outermost[ranks[leaf]] = ~leaf;
      }
    }
    below = new int[tree.root() / WIDTH + 1];
    for (int node = 0; node <= tree.root(); node += WIDTH) { // Children come before their parents.
      int start = start(node);
      if (start < end(node)) {
        below[node / WIDTH] = outermost[start];
        if (tree.isToken(node)) { // The pieces of a split token that is read whole are no nodes.
          below[node / WIDTH] = NONE;
          Arrays.fill(outermost, start, end(node), NONE);
        }
        outermost[start] = node;
      }
    }
  }

  public FlatTree tree() {
    return tree;
  }

  public VisibleTokens tokens() {
    return tokens;
  }

  /** The rank of a node's first visible token. */
  public int start(int node) {
    return ranks[tree.startToken(node)];
  }

  /** The rank after a node's last visible token. */
  public int end(int node) {
    return ranks[tree.endToken(node)];
  }

  /** The offset of a node's first visible token. */
  public int startOffset(int node) {
    return tokens.start(start(node));
  }

  /** The offset after a node's last visible token. */
  public int endOffset(int node) {
    return tokens.end(end(node) - 1);
  }

  /** The types of the tokens that a parser read for a node, visible or not. */
  int[] typesRead(int node) {
    return tree.schema().isCharacterLevel()
        ? IntStream.range(start(node), end(node)).map(tokens::type).toArray()
        : IntStream.range(tree.startToken(node), tree.endToken(node))
            .map(token -> kind(~token))
            .toArray();
  }

  int kind(int node) {
    return tree.kind(node, kinds);
  }

  /**
   * The largest node that begins at a rank; {@link FlatTree#NONE} inside a split token or a run of
   * characters.
   */
  int outermostAt(int rank) {
    return outermost[rank];
  }

  /** The first child of a node, or {@link FlatTree#NONE} for a token. */
  public int below(int node) {
    return node < 0 ? NONE : below[node / WIDTH];
  }

  /** The largest node that begins where this one does and is shorter, or {@link FlatTree#NONE}. */
  int shorter(int node) {
    int next = below(node);
    while (next != NONE && end(next) == end(node)) {
      next = below(next);
    }
    return next;
  }

  /** The lowest node of a rule that has the same tokens as a node; the token if there is none. */
  int innermost(int node) {
    int lowest = node;
    for (int next = below(node); next != NONE && end(next) == end(node); next = below(next)) {
      lowest = tree.isToken(next) ? lowest : next;
    }
    return lowest;
  }

  /** The largest node that begins at one rank and ends by another, or {@link FlatTree#NONE}. */
  public int largestWithin(int from, int to) {
    int node = outermost[from];
    while (node != NONE && end(node) > to) {
      node = below(node);
    }
    return node;
  }

  /**
   * The fewest siblings that have exactly the tokens of a range of ranks; none if there are none.
   */
  public IntList siblingsOver(int from, int to) {
    int node = largestWithin(from, to);
    IntList siblings = new IntArrayList();
    while (node != NONE && end(node) <= to) {
      siblings.add(node);
      if (end(node) == to) {
        return siblings;
      }
      node = nextSibling(node);
    }
    return IntList.of();
  }

  /** Whether a range of one rank or more lies within one run of characters. */
  public boolean isWithinRun(int from, int to) {
    return tree.schema().isCharacterLevel()
        && IntStream.range(from + 1, to).allMatch(rank -> outermost[rank] == NONE);
  }

  /** The next sibling that has a visible token, or {@link FlatTree#NONE}. */
  int nextSibling(int node) {
    int parent = tree.parent(node);
    return parent == NONE || end(node) == end(parent) ? NONE : outermost[end(node)];
  }
}

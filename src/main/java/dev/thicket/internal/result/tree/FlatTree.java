package dev.thicket.internal.result.tree;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.TreeSchema;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree: inner nodes in post-order, over the arrays of the input's tokens.
 *
 * <p>An inner node is {@link #WIDTH} integers, and is identified by the offset of the first:
 *
 * <ol start="0">
 *   <li>its <i>role</i>: its production in the low bits, and from {@link #FIELD_SHIFT} up its field
 *       plus one, so that zero means no field;
 *   <li>{@link #START}: the index of its first token;
 *   <li>{@link #END}: the index of the token after its last;
 *   <li>{@link #FIRST}: the offset of its first descendant in post-order, or its own if it has no
 *       inner node below it.
 * </ol>
 *
 * <p>So a node's last inner child, if any, is at {@code node - WIDTH}, and the inner sibling before
 * a child is at {@code nodes[child + FIRST] - WIDTH}.
 *
 * <p>A token is identified by the complement of its index, {@code ~index}, which is negative. It
 * has no entry among the nodes: it is a child of the innermost node that covers it. Its role (a
 * type in place of a production) and its offsets in the text are in the {@link Leaves}.
 */
public final class FlatTree {
  /** The integers in a node. */
  public static final int WIDTH = 4;

  /** No node. */
  public static final int NONE = Integer.MAX_VALUE;

  static final int START = 1;
  static final int END = 2;
  static final int FIRST = 3;
  static final int FIELD_SHIFT = 20;

  /** The bits of a role that hold its kind: a production, or a token type. */
  static final int KIND_MASK = (1 << FIELD_SHIFT) - 1;

  /** The most productions, and the most token types, that a tree can tell apart. */
  public static final int MAX_KINDS = KIND_MASK;

  /** The most field names that a tree can tell apart. */
  public static final int MAX_FIELDS = (1 << (Integer.SIZE - FIELD_SHIFT)) - 1;

  final NodeShapes shapes;
  private final Source source;
  private final Leaves leaves;
  final int[] nodes;
  private final int root;

  /** Whether some inner node stands for a split token, such as {@code >>}, read as a whole. */
  final boolean hasJoins;

  /** The tokens that recovery inserted; null if there was none. */
  private final @Nullable BitSet missing;

  /** The parent of each inner node and then of each token; made when first asked for. */
  private volatile int @Nullable [] parents;

  private volatile @Nullable Siblings siblings;

  /** What {@link #index} made last. */
  private volatile @Nullable Object index;

  FlatTree(
      NodeShapes shapes,
      Source source,
      Leaves leaves,
      int[] nodes,
      int root,
      boolean hasJoins,
      @Nullable BitSet missing) {
    this.missing = missing;
    this.shapes = shapes;
    this.source = source;
    this.leaves = leaves;
    this.nodes = nodes;
    this.root = root;
    this.hasJoins = hasJoins;
  }

  public Model model() {
    return shapes.model;
  }

  public TreeSchema schema() {
    return shapes.schema();
  }

  public Source source() {
    return source;
  }

  public Leaves leaves() {
    return leaves;
  }

  public int root() {
    return root;
  }

  public boolean isToken(int node) {
    return node < 0 || (hasJoins && production(node).alternative() == null);
  }

  /** Whether a node is a token that recovery inserted. */
  public boolean isMissing(int node) {
    return missing != null && isToken(node) && missing.get(startToken(node));
  }

  /** Whether a node is text that recovery skipped. */
  public boolean isError(int node) {
    return node < 0 && type(node) == Lexicon.INVALID;
  }

  /** The alternative of a node that is not a token. */
  public RuleAlternative alternative(int node) {
    return Objects.requireNonNull(production(node).alternative());
  }

  /** The production of a node that is not a token. */
  public int productionIndex(int node) {
    return nodes[node] & KIND_MASK;
  }

  /** A node's number among the kinds of this tree's {@link #schema}. */
  public int kind(int node, NodeKinds kinds) {
    return node < 0 ? leaves.roles[~node] & KIND_MASK : kinds.ofProduction(productionIndex(node));
  }

  /** The name of a node's rule, or of a token's type. */
  public String name(int node) {
    return node < 0 ? shapes.typeNames[type(node)] : shapes.names[nodes[node] & KIND_MASK];
  }

  /** The {@code #name} of a node's alternative; null if it has none, or is a token. */
  public @Nullable String label(int node) {
    return isToken(node) ? null : alternative(node).label();
  }

  public @Nullable String field(int node) {
    int field = fieldIndex(node);
    return field == Step.NO_FIELD ? null : shapes.model.fields().get(field);
  }

  /** A node's field as an index into the model's fields, or {@link Step#NO_FIELD}. */
  public int fieldIndex(int node) {
    return fieldOfRole(node < 0 ? leaves.roles[~node] : nodes[node]);
  }

  /** The field in a role, or {@link Step#NO_FIELD}. */
  public static int fieldOfRole(int role) {
    return (role >>> FIELD_SHIFT) - 1;
  }

  /** The production or the token type in a role. */
  public static int kindOfRole(int role) {
    return role & KIND_MASK;
  }

  /** The first inner node in the post-order of an inner node's subtree. */
  public int firstDescendant(int node) {
    return nodes[node + FIRST];
  }

  /** The index of a node's first token. */
  public int startToken(int node) {
    return node < 0 ? ~node : nodes[node + START];
  }

  /** The index of the token after a node's last. */
  public int endToken(int node) {
    return node < 0 ? ~node + 1 : nodes[node + END];
  }

  /** The {@code char} offset at which a node starts. */
  public int start(int node) {
    return isEmpty(node) ? placeOfEmpty(node) : leaves.starts[startToken(node)];
  }

  /** The {@code char} offset at which a node ends. */
  public int end(int node) {
    return isEmpty(node) ? placeOfEmpty(node) : leaves.ends[endToken(node) - 1];
  }

  public String text(int node) {
    if (node < 0) {
      return source.tokenText(leaves.starts[~node], leaves.ends[~node]);
    }
    return isToken(node)
        ? source.tokenText(start(node), end(node))
        : source.text().substring(start(node), end(node));
  }

  /** The number of nodes in a subtree, tokens included. */
  public int size(int node) {
    if (node < 0) {
      return 1;
    }
    int first = nodes[node + FIRST];
    int size = (node - first) / WIDTH + 1 + endToken(node) - startToken(node);
    for (int inner = first; hasJoins && inner <= node; inner += WIDTH) {
      if (isToken(inner)) {
        size -= endToken(inner) - startToken(inner);
      }
    }
    return size;
  }

  /** Pushes a node's children from right to left, so that they pop in order. */
  public void pushChildren(int node, IntArrayList stack) {
    if (isToken(node)) {
      return;
    }
    int first = nodes[node + FIRST];
    int token = nodes[node + END];
    for (int child = node - WIDTH; child >= first; child = nodes[child + FIRST] - WIDTH) {
      pushTokens(nodes[child + END], token, stack);
      stack.add(child);
      token = nodes[child + START];
    }
    pushTokens(nodes[node + START], token, stack);
  }

  /** A node's parent, or {@link #NONE} for the root. */
  public int parent(int node) {
    if (node == root) {
      return NONE;
    }
    int[] known = parents;
    if (known == null) {
      known = findParents();
      parents = known;
    }
    return known[slot(node)];
  }

  /** The neighbours of all nodes, which are found when first asked for. */
  public Siblings siblings() {
    Siblings known = siblings;
    if (known == null) {
      known = new Siblings(this);
      siblings = known;
    }
    return known;
  }

  /**
   * An index that a later stage makes of the whole tree. It is kept, so that searching each of many
   * subtrees does not make it again. Threads that race make equal ones.
   */
  public <T> T index(Class<T> type, Function<FlatTree, T> maker) {
    Object known = index;
    if (!type.isInstance(known)) {
      known = maker.apply(this);
      index = known;
    }
    return type.cast(known);
  }

  /** The node of the token at an index; that of the whole token if this is a joined piece. */
  public int nodeOfToken(int token) {
    int parent = hasJoins ? parent(~token) : NONE;
    return parent != NONE && isToken(parent) ? parent : ~token;
  }

  private int[] findParents() {
    int[] found = new int[slotCount()];
    IntArrayList children = new IntArrayList();
    for (int node = 0; node <= root; node += WIDTH) {
      pushChildren(node, children);
      if (isToken(node)) {
        pushTokens(startToken(node), endToken(node), children);
      }
      while (!children.isEmpty()) {
        found[slot(children.popInt())] = node;
      }
    }
    return found;
  }

  /** The length of an array that has an element for each inner node and each token. */
  int slotCount() {
    return root / WIDTH + 1 + leaves.count;
  }

  /** The index of a node in such an array. */
  int slot(int node) {
    return node < 0 ? root / WIDTH + 1 + ~node : node / WIDTH;
  }

  private static void pushTokens(int from, int to, IntArrayList stack) {
    for (int token = to - 1; token >= from; token--) {
      stack.add(~token);
    }
  }

  private Production production(int node) {
    return shapes.model.productions().get(nodes[node] & KIND_MASK);
  }

  private int type(int token) {
    return token < 0 ? leaves.roles[~token] & KIND_MASK : production(token).joinedType();
  }

  private boolean isEmpty(int node) {
    return node >= 0 && nodes[node + START] == nodes[node + END];
  }

  /**
   * The offset of a node with no tokens. That is the start of the next token, unless the node comes
   * last in its nearest ancestor that has tokens. Then it is the end of the token before, so that
   * the node stays within that ancestor.
   */
  private int placeOfEmpty(int node) {
    int token = startToken(node);
    int next = node;
    while (next < root && isEmpty(next)) {
      next += WIDTH;
    }
    boolean comesLast = !isEmpty(next) && endToken(next) == token;
    return comesLast ? leaves.ends[token - 1] : leaves.starts[token];
  }
}

package dev.thicket;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.tree.CharacterRuns;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeFinder;
import dev.thicket.internal.result.tree.Sexp;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a parse tree, with all below it: the match of a rule, or a token.
 *
 * <pre>{@code
 * Tree sum = Grammar.bundled("calc").parse("1 + 2");
 * sum.label();                // Optional[add]
 * sum.child("right").text();  // "2"
 * }</pre>
 *
 * <p>{@link #is}, {@link #descendants(String)}, {@link #ancestors(String)}, {@link #optionalChild}
 * and {@link #lastChild} throw {@code IllegalArgumentException} for a name that no tree of the
 * grammar can have, and suggest a near one.
 *
 * <p>A {@code Tree} is a small view of one flat array. Two are equal if they view the same node of
 * the same parse. No method recurses, so trees may be of any depth.
 */
@SuppressWarnings("exports")
public final class Tree {
  final FlatTree flat;
  final int node;

  /** Kept so that reading children by index stays linear. Racing threads store equal lists. */
  private @Nullable Children children;

  Tree(FlatTree flat, int node) {
    this.flat = flat;
    this.node = node;
  }

  /** The tree that callers see of one that an engine made. */
  static Tree root(FlatTree flat) {
    return new Tree(CharacterRuns.merge(flat), flat.root());
  }

  /** True for a token, false for the match of a rule. */
  public boolean isToken() {
    return flat.isToken(node);
  }

  /**
   * True for a token that {@link Grammar#recover} inserted. It has no text, and prints as {@code
   * (missing "type")}.
   */
  public boolean isMissing() {
    return flat.isMissing(node);
  }

  /**
   * True for text that {@link Grammar#recover} skipped. It is one token of the type {@link
   * Token#INVALID}, and prints as {@code (error "text")}.
   */
  public boolean isError() {
    return flat.isError(node);
  }

  /** The name of the rule, or the {@linkplain Token#type type} of the token. */
  public String name() {
    return flat.name(node);
  }

  /** The name after {@code #} of the alternative that matched. */
  public Optional<String> label() {
    return Optional.ofNullable(flat.label(node));
  }

  /**
   * The alternative that matched.
   *
   * @throws IllegalStateException if this is a token
   */
  public Alternative alternative() {
    if (isToken()) {
      throw new IllegalStateException("the token " + name() + " has no alternative");
    }
    return new Alternative(flat.alternative(node));
  }

  /**
   * Whether this node has a rule, a label or a token type. A hidden rule that only chooses among
   * others, as {@code ?loop : while | for} does, stands for the nodes that it chooses among.
   */
  public boolean is(String name) {
    return named(name).test(node);
  }

  /** The field that this node has in its parent: {@code left} for {@code left=expr}. */
  public Optional<String> field() {
    return Optional.ofNullable(flat.field(node));
  }

  /** The offset of the first token; for a node with no tokens, the offset at which it stands. */
  public int start() {
    return flat.start(node);
  }

  /** The offset after the last token. */
  public int end() {
    return flat.end(node);
  }

  /**
   * The input from {@link #start} to {@link #end}, with any skipped text in between. A token whose
   * text a lexer callback has set has that text.
   */
  public String text() {
    return flat.text(node);
  }

  /** The line of {@link #start}, from 1. */
  public int line() {
    return flat.source().line(start());
  }

  /** The column of {@link #start} in code points, from 1. */
  public int column() {
    return flat.source().column(start());
  }

  /** The line of {@link #end}, from 1. */
  public int endLine() {
    return flat.source().line(end());
  }

  /** The column of {@link #end} in code points, from 1: the one just after the node's text. */
  public int endColumn() {
    return flat.source().column(end());
  }

  /** The number of nodes: this one and all below it, tokens included. */
  public int size() {
    return flat.size(node);
  }

  /** The node above; empty for the root. */
  public Optional<Tree> parent() {
    return viewOf(flat.parent(node));
  }

  /** The next child of the same parent, which may be a token. */
  public Optional<Tree> nextSibling() {
    return viewOf(flat.siblings().next(node));
  }

  /** The previous child of the same parent, which may be a token. */
  public Optional<Tree> previousSibling() {
    return viewOf(flat.siblings().previous(node));
  }

  /** The nodes above this one, from its parent up to the root. */
  public Stream<Tree> ancestors() {
    return views(above());
  }

  /** The nodes above this one that {@linkplain #is have a name}, the nearest first. */
  public Stream<Tree> ancestors(String name) {
    return views(above().filter(named(name)));
  }

  /** The nodes below this one in pre-order, tokens included. */
  public Stream<Tree> descendants() {
    return views(NodeFinder.below(flat, node));
  }

  /** The nodes below this one that {@linkplain #is have a name}, in pre-order. */
  public Stream<Tree> descendants(String name) {
    return views(NodeFinder.below(flat, node).filter(named(name)));
  }

  /**
   * The smallest node, at or below this one, that contains the {@code char} at an offset. That is a
   * token, unless the offset is in skipped text. It is empty if the offset is outside this node.
   */
  public Optional<Tree> nodeAt(int offset) {
    return offset < end() ? nodeCovering(offset, offset + 1) : Optional.empty();
  }

  /**
   * The smallest node, at or below this one, that contains the text from {@code start} up to {@code
   * end}. It is empty if this node does not.
   *
   * @throws IllegalArgumentException if {@code end} is less than {@code start}
   */
  public Optional<Tree> nodeCovering(int start, int end) {
    if (end < start) {
      throw new IllegalArgumentException(
          "the range ends at " + end + ", before its start " + start);
    }
    return viewOf(NodeFinder.covering(flat, node, start, end));
  }

  /** The children in order, tokens included. */
  public List<Tree> children() {
    Children known = children;
    if (known == null) {
      known = new Children(flat, node);
      children = known;
    }
    return known;
  }

  /** The children that have the given field, in order; perhaps none. */
  public List<Tree> children(String field) {
    return children().stream().filter(child -> field.equals(flat.field(child.node))).toList();
  }

  /**
   * The first child that has the given field.
   *
   * @throws NoSuchElementException if there is none; see {@link #optionalChild}
   */
  public Tree child(String field) {
    for (Tree child : children()) {
      if (field.equals(flat.field(child.node))) {
        return child;
      }
    }
    throw new NoSuchElementException(noField(field));
  }

  /** The first child that has the given field, if there is one. */
  public Optional<Tree> optionalChild(String field) {
    flat.schema().checkField(field);
    return children(field).stream().findFirst();
  }

  /**
   * The last child that has the given field. This is what ANTLR's {@code ctx.field} holds.
   *
   * @throws NoSuchElementException if there is none
   */
  public Tree lastChild(String field) {
    flat.schema().checkField(field);
    List<Tree> found = children(field);
    if (found.isEmpty()) {
      throw new NoSuchElementException(noField(field));
    }
    return found.get(found.size() - 1);
  }

  /** The comments, and other named skipped tokens, between the token before this node and it. */
  public List<Token> skippedBefore() {
    return TokenViews.skippedBefore(flat, flat.startToken(node));
  }

  /** The comments, and other named skipped tokens, between this node and the token after it. */
  public List<Token> skippedAfter() {
    return TokenViews.skippedBefore(flat, flat.endToken(node));
  }

  /** A cursor at this node, which cannot leave its subtree. */
  public Cursor cursor() {
    return new Cursor(flat, node);
  }

  /** The value of this node, computed from the leaves up. */
  public <T extends @Nullable Object> T fold(Fold<T> fold) {
    return fold.apply(this);
  }

  private IntPredicate named(String name) {
    BitSet wanted = flat.schema().named(name);
    NodeKinds kinds = flat.schema().kinds();
    return other -> wanted.get(flat.kind(other, kinds));
  }

  private IntStream above() {
    return IntStream.iterate(flat.parent(node), other -> other != FlatTree.NONE, flat::parent);
  }

  private Stream<Tree> views(IntStream nodes) {
    return nodes.mapToObj(other -> new Tree(flat, other));
  }

  private Optional<Tree> viewOf(int other) {
    return other == FlatTree.NONE ? Optional.empty() : Optional.of(new Tree(flat, other));
  }

  /** The message for a field that no child has. */
  private String noField(String field) {
    List<String> present = children().stream().flatMap(child -> child.field().stream()).toList();
    return "%s: %s has no child with the field '%s'%s"
        .formatted(place(), name(), field, Suggestions.didYouMean(field, present));
  }

  String place() {
    return span().place();
  }

  Span span() {
    return new Span(flat.source(), start(), end());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree tree && flat == tree.flat && node == tree.node;
  }

  @Override
  public int hashCode() {
    return 31 * flat.hashCode() + node;
  }

  /** {@code (rule child child)} on one line, with tokens as JSON strings. */
  @Override
  public String toString() {
    return Sexp.of(flat, node);
  }

  private static final class Children extends AbstractList<Tree> implements RandomAccess {
    private final FlatTree flat;
    private final IntArrayList reversed = new IntArrayList();

    Children(FlatTree flat, int node) {
      this.flat = flat;
      flat.pushChildren(node, reversed);
    }

    @Override
    public Tree get(int index) {
      return new Tree(flat, reversed.getInt(size() - 1 - Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return reversed.size();
    }
  }
}

package dev.thicket;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Sexp;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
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

  static Tree root(FlatTree flat) {
    return new Tree(flat, flat.root());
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

  /** The input from {@link #start} to {@link #end}, with any skipped text in between. */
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

  /** The number of nodes: this one and all below it, tokens included. */
  public int size() {
    return flat.size(node);
  }

  /** The node above; empty for the root. */
  public Optional<Tree> parent() {
    int parent = flat.parent(node);
    return parent == FlatTree.NONE ? Optional.empty() : Optional.of(new Tree(flat, parent));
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
   * @throws NoSuchElementException if there is none; use {@link #children(String)} for an optional
   *     one
   */
  public Tree child(String field) {
    for (Tree child : children()) {
      if (field.equals(flat.field(child.node))) {
        return child;
      }
    }
    throw new NoSuchElementException(noField(field));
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

  /** The message for a field that no child has. */
  private String noField(String field) {
    List<String> present = children().stream().flatMap(child -> child.field().stream()).toList();
    return "%s: %s has no child with the field '%s'%s"
        .formatted(place(), name(), field, Suggestions.didYouMean(field, present));
  }

  String place() {
    return new Span(flat.source(), start(), end()).place();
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

package dev.thicket.internal.result.search;

import dev.thicket.internal.base.text.Span;
import it.unimi.dsi.fastutil.ints.IntList;

/** Where a pattern matched. Each of its elements covers a range of the tree's visible tokens. */
public final class NodeMatch {
  private final CodePattern pattern;
  private final NodeIndex index;
  private final int node;

  /** The rank at which each element begins, and then the one after the last. */
  private final int[] bounds;

  /** For each hole for one node, that node. */
  private final int[] captured;

  NodeMatch(CodePattern pattern, NodeIndex index, int node, int[] bounds, int[] captured) {
    this.pattern = pattern;
    this.index = index;
    this.node = node;
    this.bounds = bounds;
    this.captured = captured;
  }

  public CodePattern pattern() {
    return pattern;
  }

  public NodeIndex index() {
    return index;
  }

  public int node() {
    return node;
  }

  /** The matched code, from its first visible token to its last. */
  public Span span() {
    return new Span(index.tree().source(), index.startOffset(node), index.endOffset(node));
  }

  /** Whether an element covers nothing: it is an empty run, or the comma that went with one. */
  public boolean isEmpty(int element) {
    return bounds[element] == bounds[element + 1];
  }

  /** The offset at which an element starts. An empty one stands right after the token before it. */
  public int start(int element) {
    return isEmpty(element) ? end(element) : index.tokens().start(bounds[element]);
  }

  public int end(int element) {
    return bounds[element + 1] == bounds[0]
        ? index.startOffset(node)
        : index.tokens().end(bounds[element + 1] - 1);
  }

  public String text(int element) {
    return index.tree().source().text().substring(start(element), end(element));
  }

  /** The node of a hole, or the items of a run. */
  public IntList nodes(int element) {
    if (!pattern.code().elements().get(element).isRun()) {
      return IntList.of(captured[element]);
    }
    return isEmpty(element)
        ? IntList.of()
        : pattern.lists().items(index, bounds[element], bounds[element + 1]);
  }
}

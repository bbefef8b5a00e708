package dev.thicket;

import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Walker;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree without making an object for each node. A move that is not possible returns false. A
 * cursor is for one thread.
 *
 * <pre>{@code
 * Cursor cursor = tree.cursor();
 * do {
 *   if (cursor.name().equals("methodDeclaration")) methods++;
 * } while (cursor.next());
 * }</pre>
 */
@SuppressWarnings("exports")
public final class Cursor {
  private final FlatTree flat;
  private final Walker walker;

  Cursor(FlatTree flat, int top) {
    this.flat = flat;
    walker = new Walker(flat, top);
  }

  /**
   * Moves to the next node in pre-order. After the last node it goes back to where it began, and
   * returns false.
   */
  public boolean next() {
    return walker.next();
  }

  /** Moves to the first child. */
  public boolean firstChild() {
    return walker.firstChild();
  }

  /** Moves to the next child of the same parent. */
  public boolean nextSibling() {
    return walker.nextSibling();
  }

  /** Moves to the parent, but never above where it began. */
  public boolean parent() {
    return walker.parent();
  }

  /** How many levels the cursor is below the node at which it began. */
  public int depth() {
    return walker.depth();
  }

  /** As {@link Tree#isToken}. */
  public boolean isToken() {
    return flat.isToken(walker.node());
  }

  /** As {@link Tree#isMissing}. */
  public boolean isMissing() {
    return flat.isMissing(walker.node());
  }

  /** As {@link Tree#isError}. */
  public boolean isError() {
    return flat.isError(walker.node());
  }

  /** As {@link Tree#name}. */
  public String name() {
    return flat.name(walker.node());
  }

  /** As {@link Tree#label}, with null for none. */
  public @Nullable String label() {
    return flat.label(walker.node());
  }

  /** As {@link Tree#field}, with null for none. */
  public @Nullable String field() {
    return flat.field(walker.node());
  }

  /** As {@link Tree#start}. */
  public int start() {
    return flat.start(walker.node());
  }

  /** As {@link Tree#end}. */
  public int end() {
    return flat.end(walker.node());
  }

  /** The node that the cursor is at. */
  public Tree tree() {
    return new Tree(flat, walker.node());
  }
}

package dev.thicket.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A position in a subtree of a {@link FlatTree}. Its stacks grow, but no move allocates. */
public final class Walker {
  private final FlatTree tree;

  /** For each level from the top: the siblings yet to come, last first, and then the node. */
  private final IntArrayList pending = new IntArrayList();

  /** Where each level but the top begins in {@link #pending}. */
  private final IntArrayList levels = new IntArrayList();

  public Walker(FlatTree tree, int top) {
    this.tree = tree;
    pending.add(top);
  }

  public int node() {
    return pending.topInt();
  }

  public int depth() {
    return levels.size();
  }

  public boolean firstChild() {
    int level = pending.size();
    tree.pushChildren(node(), pending);
    if (pending.size() == level) {
      return false;
    }
    levels.add(level);
    return true;
  }

  public boolean nextSibling() {
    if (levels.isEmpty() || pending.size() == levels.topInt() + 1) {
      return false;
    }
    pending.popInt();
    return true;
  }

  public boolean parent() {
    if (levels.isEmpty()) {
      return false;
    }
    pending.size(levels.popInt());
    return true;
  }

  /** Moves on in pre-order; after the last node, returns to the top and says false. */
  public boolean next() {
    if (firstChild()) {
      return true;
    }
    while (!nextSibling()) {
      if (!parent()) {
        return false;
      }
    }
    return true;
  }
}

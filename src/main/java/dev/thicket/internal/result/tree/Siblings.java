package dev.thicket.internal.result.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The neighbours of every node of a {@link FlatTree} among its parent's children. */
public final class Siblings {
  private final FlatTree tree;
  private final int[] next;
  private final int[] previous;

  Siblings(FlatTree tree) {
    this.tree = tree;
    next = new int[tree.slotCount()];
    Arrays.fill(next, FlatTree.NONE);
    previous = next.clone();
    IntArrayList reversed = new IntArrayList();
    for (int node = 0; node <= tree.root(); node += FlatTree.WIDTH) {
      reversed.clear();
      tree.pushChildren(node, reversed);
      for (int i = 1; i < reversed.size(); i++) {
        next[tree.slot(reversed.getInt(i))] = reversed.getInt(i - 1);
        previous[tree.slot(reversed.getInt(i - 1))] = reversed.getInt(i);
      }
    }
  }

  /** The sibling after a node, or {@link FlatTree#NONE}. */
  public int next(int node) {
    return next[tree.slot(node)];
  }

  /** The sibling before a node, or {@link FlatTree#NONE}. */
  public int previous(int node) {
    return previous[tree.slot(node)];
  }
}

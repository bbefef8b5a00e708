package dev.thicket;

import dev.thicket.oracle.ReferenceTree;
import java.util.List;

/** The library's trees in the form that the reference parser gives. */
final class ReferenceTrees {
  private ReferenceTrees() {}

  static ReferenceTree of(Tree tree) {
    return tree.isToken()
        ? ReferenceTree.token(tree.text())
        : new ReferenceTree(
            tree.name(),
            tree.alternative().index(),
            tree.children().stream().map(ReferenceTrees::of).toList());
  }

  /** The first trees of a forest. */
  static List<ReferenceTree> first(int limit, Forest forest) {
    return forest.trees().limit(limit).map(ReferenceTrees::of).toList();
  }
}

package dev.thicket;

import java.util.ArrayList;
import java.util.List;

/** The tokens of a tree. */
final class Leaves {
  private Leaves() {}

  static List<Tree> of(Tree tree) {
    List<Tree> leaves = new ArrayList<>();
    Cursor cursor = tree.cursor();
    do {
      if (cursor.isToken()) {
        leaves.add(cursor.tree());
      }
    } while (cursor.next());
    return leaves;
  }
}

package dev.thicket.internal.editing.completion;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The first leaves of a tree, with each whole subtree among them as one symbol. A file of 5,000
 * lines becomes a few hundred symbols: the earlier siblings of each node around a place.
 *
 * @param symbols token types, and for a subtree the complement of its production
 * @param firstTypes the type of each symbol's first token
 */
record SententialForm(IntList symbols, IntList firstTypes) {
  /** The form of the leaves before an index. Error leaves and empty nodes are left out. */
  static SententialForm of(FlatTree tree, int end) {
    SententialForm form = new SententialForm(new IntArrayList(), new IntArrayList());
    IntArrayList pending = new IntArrayList();
    tree.pushChildren(tree.root(), pending);
    while (!pending.isEmpty() && tree.startToken(pending.topInt()) < end) {
      int node = pending.popInt();
      int first = tree.startToken(node);
      int last = Math.min(end, tree.endToken(node));
      while (first < last && tree.isError(~first)) {
        first++;
      }
      if (first == last) {
        continue;
      }
      if (node < 0 || (tree.endToken(node) <= end && !extendsOperand(tree, node))) {
        int type = FlatTree.kindOfRole(tree.leaves().roles[first]);
        form.symbols.add(node < 0 ? type : ~tree.productionIndex(node));
        form.firstTypes.add(type);
      } else {
        tree.pushChildren(node, pending);
      }
    }
    return form;
  }

  /** Such a node's production does not derive its first child, so it cannot stand for the whole. */
  private static boolean extendsOperand(FlatTree tree, int node) {
    return tree.model().productions().get(tree.productionIndex(node)).display() == Display.EXTEND;
  }
}

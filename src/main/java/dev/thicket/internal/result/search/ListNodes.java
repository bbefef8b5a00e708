package dev.thicket.internal.result.search;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.TreeSchema;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which nodes are only a list of items. Whether the arguments of {@code f(a, b)} have a node
 * of their own is an accident of the grammar, so a pattern treats them as two nodes either way.
 */
final class ListNodes {
  private final NodeKinds kinds;

  /** The kinds of the rules that have only one sort of item, themselves, and separators. */
  private final BitSet listKinds = new BitSet();

  ListNodes(TreeSchema schema) {
    kinds = schema.kinds();
    Model model = schema.model();
    for (Nonterminal rule : model.nonterminals()) {
      if (isList(rule, model)) {
        rule.productions().forEach(production -> listKinds.set(kinds.ofProduction(production)));
      }
    }
  }

  private boolean isList(Nonterminal rule, Model model) {
    Set<String> items = new HashSet<>();
    for (int production : rule.productions()) {
      int kind = kinds.ofProduction(production);
      if (kind == NodeKinds.NONE || kinds.isToken(kind) || kinds.label(kind) != null) {
        return false;
      }
      for (List<Step> steps : model.productions().get(production).states()) {
        for (Step step : steps) {
          if (step.kind() == Step.Kind.CALL) {
            items.add(model.nonterminals().get(step.symbol()).name());
          } else if (step.kind() == Step.Kind.SHIFT && !isSeparator(step.shownAs())) {
            if (kinds.tokens().isFixed(step.shownAs())) {
              return false;
            }
            items.add(kinds.name(step.shownAs()));
          }
        }
      }
    }
    items.remove(rule.name());
    return items.size() == 1;
  }

  private boolean isSeparator(int kind) {
    return kinds.tokens().isLayout(kind) || kinds.tokens().isOneOf(kind, ",;");
  }

  /** Whether a node is a list of more than one item, with no brackets of its own. */
  boolean isList(NodeIndex index, int node) {
    int first = index.shorter(node);
    if (first == FlatTree.NONE || kinds.tokens().isOneOf(index.kind(first), "([{")) {
      return false;
    }
    int second = index.outermostAt(index.end(first));
    boolean isTerminated =
        index.end(second) == index.end(node) && kinds.tokens().isOneOf(index.kind(second), ";");
    return kinds.tokens().isOneOf(index.kind(second), ",")
        || (listKinds.get(index.kind(index.innermost(node))) && !isTerminated);
  }

  /** Whether a node is the head or the tail of a longer list that is written as a recursion. */
  boolean isPartOfList(NodeIndex index, int node) {
    if (node == FlatTree.NONE || !listKinds.get(index.kind(node))) {
      return false;
    }
    int parent = index.tree().parent(node);
    return parent != FlatTree.NONE && index.tree().name(parent).equals(index.tree().name(node));
  }

  /** The sibling after a node, as if a recursive list were flat; or {@link FlatTree#NONE}. */
  int next(NodeIndex index, int node) {
    int last = node;
    while (index.nextSibling(last) == FlatTree.NONE
        && isPartOfList(index, index.tree().parent(last))) {
      last = index.tree().parent(last);
    }
    int next = index.nextSibling(last);
    return isPartOfList(index, next) ? index.below(next) : next;
  }

  /**
   * The items in a range of one rank or more that some siblings cover, with lists opened and no
   * commas.
   */
  IntList items(NodeIndex index, int from, int to) {
    IntList items = new IntArrayList();
    IntList siblings = new IntArrayList();
    for (int rank = from; rank < to; rank = index.end(siblings.getInt(siblings.size() - 1))) {
      siblings.add(index.largestWithin(rank, to));
    }
    IntArrayList pending = new IntArrayList();
    for (int i = siblings.size() - 1; i >= 0; i--) {
      pending.add(siblings.getInt(i));
    }
    // Only the list itself is opened, with its tail if it is recursive, and no list in an item.
    int list =
        siblings.size() == 1
            ? index.innermost(siblings.getInt(0))
            : index.tree().parent(siblings.getInt(0));
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (index.start(node) == index.end(node)) {
        continue;
      }
      int inner = index.innermost(node);
      if (index.tree().name(inner).equals(index.tree().name(list)) && isList(index, node)) {
        index.tree().pushChildren(inner, pending);
      } else if (!kinds.tokens().isOneOf(index.kind(node), ",")) {
        items.add(inner);
      }
    }
    return items;
  }
}

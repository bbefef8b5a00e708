package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.editing.reuse.ListGaps.Surroundings;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Finds the runs of siblings in an old tree that need not be parsed again. It visits only the nodes
 * that are in none, and their children.
 */
final class RunFinder {
  /** A node with fewer tokens is parsed again sooner than it is searched. */
  private static final int SMALLEST_SEARCHED = 16;

  /** How many ends of a run are tried in vain in one list before it is given up. */
  private static final int MAX_MISSES = 8;

  /** The tokens and the inner nodes of some siblings, each as a range, and what is around them. */
  record Run(int from, int to, int firstNode, int endNode, Surroundings around) {}

  private record Visit(int node, Surroundings around) {}

  private final ListGaps gaps;
  private final FlatTree tree;
  private final int[] types;
  private final TokenChange change;
  private final RepairedInput now;
  private final List<Run> runs = new ArrayList<>();
  private final Deque<Visit> work = new ArrayDeque<>();

  /** The children of the node that is being visited. */
  private final IntArrayList children = new IntArrayList();

  private RunFinder(
      ListGaps gaps, FlatTree tree, int[] types, TokenChange change, RepairedInput now) {
    this.gaps = gaps;
    this.tree = tree;
    this.types = types;
    this.change = change;
    this.now = now;
  }

  /** The runs in order. Neither they nor the tokens beside them are changed or in another run. */
  static List<Run> find(
      ListGaps gaps, FlatTree tree, int[] types, TokenChange change, RepairedInput now) {
    RunFinder finder = new RunFinder(gaps, tree, types, change, now);
    finder.work.push(new Visit(tree.root(), finder.around(ListGaps.TOP_LEVEL, tree.root(), -1)));
    while (!finder.work.isEmpty()) {
      finder.visit(finder.work.pop());
    }
    finder.runs.sort(Comparator.comparingInt(Run::from));
    return finder.runs;
  }

  /** Puts a node's children into a list, in order. */
  static void listChildren(FlatTree tree, int node, IntArrayList list) {
    list.clear();
    tree.pushChildren(node, list);
    IntArrays.reverse(list.elements(), 0, list.size());
  }

  /** Cuts a node's children into lists at its brackets and at the change. */
  private void visit(Visit visit) {
    listChildren(tree, visit.node, children);
    Deque<Surroundings> outer = new ArrayDeque<>();
    Surroundings around = visit.around;
    int first = 0;
    for (int i = 0; i < children.size(); i++) {
      int child = children.getInt(i);
      int nesting = child < 0 ? gaps.nesting(types[~child]) : 0;
      if (nesting != 0
          || (tree.endToken(child) >= change.from() && tree.startToken(child) <= change.oldTo())) {
        search(first, i, around);
        keep(i, i + 1, around);
        first = i + 1;
      }
      if (nesting > 0) {
        outer.push(around);
        around =
            around(types[~child], visit.node, change.keeps(~child) ? change.moved(~child) : -1);
      } else if (nesting < 0) {
        around = outer.pop();
      }
    }
    search(first, children.size(), around);
  }

  private Surroundings around(int opener, int parent, int token) {
    return new Surroundings(
        opener, tree.productionIndex(parent), token, new Lazy<>(() -> now.parserBefore(token + 1)));
  }

  /** Takes the longest runs from a range of children, from the right. */
  private void search(int first, int end, Surroundings around) {
    int kept = end;
    int misses = 0;
    for (int to = end - 1; to > first + 1 && misses < MAX_MISSES; to--) {
      if (mayCut(to, around)) {
        int from = first + 1;
        while (from < to
            && !(mayCut(from, around) && gaps.mayLeaveOut(around, types, token(from), token(to)))) {
          from++;
        }
        if (from < to) {
          keep(to, kept, around);
          add(from, to, around);
          kept = from;
          to = from;
        } else {
          misses++;
        }
      }
    }
    keep(first, kept, around);
  }

  /** An empty node could belong on either side of a cut, so none is made beside one. */
  private boolean mayCut(int child, Surroundings around) {
    return token(child - 1) < token(child)
        && token(child) < tree.endToken(children.getInt(child))
        && gaps.mayCut(around, types, token(child));
  }

  private int token(int child) {
    return tree.startToken(children.getInt(child));
  }

  private void add(int from, int to, Surroundings around) {
    int first = from;
    int last = to - 1;
    while (first < to && children.getInt(first) < 0) {
      first++;
    }
    while (last > first && children.getInt(last) < 0) {
      last--;
    }
    int firstNode = first < to ? tree.firstDescendant(children.getInt(first)) : 0;
    int endNode = first < to ? children.getInt(last) + FlatTree.WIDTH : 0;
    runs.add(new Run(token(from), token(to), firstNode, endNode, around));
  }

  private void keep(int from, int to, Surroundings around) {
    for (int i = from; i < to; i++) {
      int child = children.getInt(i);
      if (tree.endToken(child) - tree.startToken(child) >= SMALLEST_SEARCHED) {
        work.push(new Visit(child, around));
      }
    }
  }
}

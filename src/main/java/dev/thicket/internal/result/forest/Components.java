package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The strongly connected components of the nodes under a root, children first, by Tarjan's
 * algorithm. Most are one node on no cycle.
 */
final class Components {
  private static final int DONE = Integer.MAX_VALUE;

  private final PackedForest forest;
  private final IntArrayList order = new IntArrayList();

  /**
   * The places in {@link #order} whose node is on a cycle, and those that end a cyclic component.
   */
  private final BitSet cyclic = new BitSet();

  private final BitSet last = new BitSet();

  Components(PackedForest forest, int root) {
    this.forest = forest;
    search(root);
  }

  /**
   * Visits every node after those below it. The nodes of a cycle come together, in order of state,
   * so that the outcome does not depend on how the forest was built.
   */
  void forEach(IntConsumer single, Consumer<int[]> cycle) {
    int at = 0;
    while (at < order.size()) {
      Interrupts.check();
      if (cyclic.get(at)) {
        int end = last.nextSetBit(at) + 1;
        int[] members = Arrays.copyOfRange(order.elements(), at, end);
        IntArrays.quickSort(members, (a, b) -> forest.state(a) - forest.state(b));
        cycle.accept(members);
        at = end;
      } else {
        single.accept(order.getInt(at++));
      }
    }
  }

  private void search(int root) {
    // 0 for a node not yet seen, DONE once it is in a component, else the lowest rank that it
    // reaches; a rank is a place in unassigned, plus one.
    int[] low = new int[forest.nodeCount()];
    BitSet loops = new BitSet();
    IntArrayList unassigned = new IntArrayList();
    IntArrayList path = new IntArrayList(); // Pairs: rank, and 2 * pack + side of the next child.
    enter(root, low, unassigned, path);
    while (!path.isEmpty()) {
      int child = path.popInt();
      int rank = path.topInt();
      int node = unassigned.getInt(rank - 1);
      int end = 2 * forest.endPack(node);
      int unseen = NONE;
      for (; child < end; child++) {
        int next = (child & 1) == 0 ? forest.left(child >> 1) : forest.right(child >> 1);
        if (next == node) {
          loops.set(node);
        } else if (next != NONE) {
          if (low[next] == 0) {
            unseen = next;
            break;
          }
          low[node] = Math.min(low[node], low[next]);
        }
      }
      if (unseen != NONE) {
        path.add(child);
        enter(unseen, low, unassigned, path);
      } else {
        path.popInt();
        if (low[node] == rank) {
          assign(unassigned, rank - 1, low, loops.get(node));
        }
      }
    }
  }

  private void enter(int node, int[] low, IntArrayList unassigned, IntArrayList path) {
    Interrupts.check();
    unassigned.add(node);
    low[node] = unassigned.size();
    path.add(unassigned.size());
    path.add(2 * forest.firstPack(node));
  }

  private void assign(IntArrayList unassigned, int from, int[] low, boolean loops) {
    int count = unassigned.size() - from;
    if (loops || count > 1) {
      cyclic.set(order.size(), order.size() + count);
      last.set(order.size() + count - 1);
    }
    while (unassigned.size() > from) {
      int member = unassigned.popInt();
      low[member] = DONE;
      order.add(member);
    }
  }
}

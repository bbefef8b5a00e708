package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The strongly connected components of the nodes under a root, children first. Most are one node on
 * no cycle.
 */
final class Components {
  private final PackedForest forest;
  private final StrongComponents components;

  Components(PackedForest forest, int root) {
    this.forest = forest;
    components = new StrongComponents(new Children(forest), root, root);
  }

  /**
   * Visits every node after those below it. The nodes of a cycle come together, in order of state,
   * so that the outcome does not depend on how the forest was built.
   */
  void forEach(IntConsumer single, Consumer<int[]> cycle) {
    int at = 0;
    while (at < components.size()) {
      Interrupts.check();
      if (components.isCyclic(at)) {
        int[] members = components.members(at);
        IntArrays.quickSort(members, (a, b) -> forest.state(a) - forest.state(b));
        cycle.accept(members);
        at += members.length;
      } else {
        single.accept(components.vertex(at++));
      }
    }
  }

  /**
   * The forest as a graph. Edge {@code 2 * pack} leads to a left child, and the next to a right.
   */
  private record Children(PackedForest forest) implements StrongComponents.Graph {
    @Override
    public int vertexCount() {
      return forest.nodeCount();
    }

    @Override
    public int firstEdge(int node) {
      return 2 * forest.firstPack(node);
    }

    @Override
    public int endEdge(int node) {
      return 2 * forest.endPack(node);
    }

    @Override
    public int target(int node, int edge) {
      int pack = edge >> 1;
      return edge == 2 * pack ? forest.left(pack) : forest.right(pack);
    }
  }
}

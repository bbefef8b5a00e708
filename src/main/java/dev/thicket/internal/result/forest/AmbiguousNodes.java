package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the smallest ambiguities: the nodes of rules that have several derivations, and no such
 * node below them. Of a cycle, one rule stands for all.
 */
public final class AmbiguousNodes {
  /** A node, with the token at which it stands. */
  public record Place(int node, int start) {}

  private final PackedForest forest;
  private final boolean[] ambiguous;

  /** The nodes that are a smallest ambiguity, and those that have one at or below them. */
  private final boolean[] smallest;

  private final boolean[] leadsToOne;

  private AmbiguousNodes(PackedForest forest) {
    this.forest = forest;
    ambiguous = new boolean[forest.nodeCount()];
    smallest = new boolean[forest.nodeCount()];
    leadsToOne = new boolean[forest.nodeCount()];
  }

  /** In the order of the input, for a forest whose root begins at the token {@code start}. */
  public static List<Place> of(PackedForest forest, int start) {
    AmbiguousNodes search = new AmbiguousNodes(forest);
    forest.components().forEach(search::classify, search::classifyCycle);
    return search.collect(new Place(forest.root(), start));
  }

  private void classify(int node) {
    boolean several =
        forest.endPack(node) - forest.firstPack(node) > 1 || hasChild(node, ambiguous);
    ambiguous[node] = several;
    if (hasChild(node, leadsToOne)) {
      leadsToOne[node] = true;
    } else if (several && isRule(node)) {
      smallest[node] = true;
      leadsToOne[node] = true;
    }
  }

  private void classifyCycle(int[] cycle) {
    boolean below = Arrays.stream(cycle).anyMatch(node -> hasChild(node, leadsToOne));
    int rule = Arrays.stream(cycle).filter(this::isRule).findFirst().orElse(NONE);
    if (!below && rule != NONE) {
      smallest[rule] = true;
    }
    for (int node : cycle) {
      ambiguous[node] = true;
      leadsToOne[node] = below || rule != NONE;
    }
  }

  /**
   * Whether an ambiguity may be reported for a state. An operator of a chain has no tree without
   * its left operand, so the chain stands for it.
   */
  public static boolean isRule(Network network, int state) {
    return network.isNonterminal(state)
        && network.model().productions().get(network.from(state).get(0).production()).display()
            != Display.EXTEND;
  }

  private boolean isRule(int node) {
    return isRule(forest.network(), forest.state(node));
  }

  private boolean hasChild(int node, boolean[] set) {
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      if (contains(set, forest.left(pack)) || contains(set, forest.right(pack))) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(boolean[] set, int node) {
    return node != NONE && set[node];
  }

  private List<Place> collect(Place root) {
    List<Place> found = new ArrayList<>();
    LongSet seen = new LongOpenHashSet();
    IntArrayList pending = IntArrayList.of(root.start(), root.node());
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      int start = pending.popInt();
      if (!contains(leadsToOne, node)) {
        continue;
      } else if (forest.length(node) > 0) {
        start = forest.start(node);
        leadsToOne[node] = false; // It has one place, so it needs one visit.
      } else if (!seen.add((long) node << Integer.SIZE | start)) {
        continue;
      }
      if (smallest[node]) {
        found.add(new Place(node, start));
        continue;
      }
      for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
        int left = forest.left(pack);
        pending.add(start);
        pending.add(left);
        boolean shifts = forest.transition(pack).isShift();
        pending.add(
            shifts
                ? forest.shiftEnd(node, forest.right(pack))
                : start + (left == NONE ? 0 : forest.length(left)));
        pending.add(forest.right(pack));
      }
    }
    found.sort(
        Comparator.comparingInt(Place::start)
            .thenComparingInt(place -> forest.length(place.node()))
            .thenComparingInt(place -> forest.state(place.node())));
    return found;
  }
}

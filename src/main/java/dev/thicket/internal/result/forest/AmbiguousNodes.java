package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.grammar.model.Display;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the smallest ambiguities: the nodes of rules that have several derivations, and no such
 * node below them. Of a cycle, one rule stands for all.
 */
final class AmbiguousNodes {
  /** A node, with the token at which it stands. */
  record Place(int node, int start) {}

  private final PackedForest forest;
  private final BitSet ambiguous = new BitSet();

  /** The nodes that are a smallest ambiguity, and those that have one at or below them. */
  private final BitSet smallest = new BitSet();

  private final BitSet leadsToOne = new BitSet();

  private AmbiguousNodes(PackedForest forest) {
    this.forest = forest;
  }

  /** In the order of the input. */
  static List<Place> of(PackedForest forest, Components components, Place root) {
    AmbiguousNodes search = new AmbiguousNodes(forest);
    components.forEach(search::classify, search::classifyCycle);
    return search.collect(root);
  }

  private void classify(int node) {
    boolean several =
        forest.endPack(node) - forest.firstPack(node) > 1 || hasChild(node, ambiguous);
    ambiguous.set(node, several);
    if (hasChild(node, leadsToOne)) {
      leadsToOne.set(node);
    } else if (several && isRule(node)) {
      smallest.set(node);
      leadsToOne.set(node);
    }
  }

  private void classifyCycle(int[] cycle) {
    boolean below = Arrays.stream(cycle).anyMatch(node -> hasChild(node, leadsToOne));
    int rule = Arrays.stream(cycle).filter(this::isRule).findFirst().orElse(NONE);
    if (!below && rule != NONE) {
      smallest.set(rule);
    }
    for (int node : cycle) {
      ambiguous.set(node);
      leadsToOne.set(node, below || rule != NONE);
    }
  }

  /** An operator of a chain has no tree without its left operand, so the chain stands for it. */
  private boolean isRule(int node) {
    int production = forest.transition(forest.firstPack(node)).production();
    return forest.network().isNonterminal(forest.state(node))
        && forest.network().model().productions().get(production).display() != Display.EXTEND;
  }

  private boolean hasChild(int node, BitSet set) {
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      if (contains(set, forest.left(pack)) || contains(set, forest.right(pack))) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(BitSet set, int node) {
    return node != NONE && set.get(node);
  }

  private List<Place> collect(Place root) {
    List<Place> found = new ArrayList<>();
    LongSet seen = new LongOpenHashSet();
    IntArrayList pending = IntArrayList.of(root.start(), root.node());
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      int start = pending.popInt();
      if (!contains(leadsToOne, node) || !seen.add((long) node << Integer.SIZE | start)) {
        continue;
      }
      if (smallest.get(node)) {
        found.add(new Place(node, start));
        continue;
      }
      for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
        int left = forest.left(pack);
        pending.add(start);
        pending.add(left);
        pending.add(start + (left == NONE ? 1 : forest.length(left)));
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

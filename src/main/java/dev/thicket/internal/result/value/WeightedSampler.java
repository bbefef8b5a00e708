package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.random.RandomGenerator;

/**
 * Draws a derivation with a probability in proportion to its weight, from the root down. A random
 * number is used only where there is a choice, so a seed gives the same tree on every engine.
 */
public final class WeightedSampler {
  private WeightedSampler() {}

  /** The transitions of a derivation. The total must be positive and finite. */
  public static IntList draw(InsideValues inside, RandomGenerator random) {
    Hypergraph graph = inside.graph();
    Packs packs = new Packs(graph);
    IntList derivation = new IntArrayList();
    IntArrayList pending = IntArrayList.of(graph.root());
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (node != NONE) {
        int pack = packs.load(node) == 1 ? 0 : choose(inside, node, packs, random);
        graph.extend(derivation, node, packs.transitionId(pack), packs.right(pack));
        pending.add(packs.right(pack));
        pending.add(packs.left(pack));
      }
    }
    return derivation;
  }

  private static int choose(InsideValues inside, int node, Packs packs, RandomGenerator random) {
    IntList possible = new IntArrayList();
    DoubleList shares = new DoubleArrayList();
    for (int pack : packs.sorted()) {
      double share =
          inside.share(node, packs.transition(pack), packs.left(pack), packs.right(pack));
      if (share > 0) {
        possible.add(pack);
        shares.add(share);
      }
    }
    double rest = possible.size() == 1 ? 0 : random.nextDouble();
    int chosen = 0;
    while (chosen < possible.size() - 1 && rest >= shares.getDouble(chosen)) {
      rest -= shares.getDouble(chosen++);
    }
    return possible.getInt(chosen);
  }
}

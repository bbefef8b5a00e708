package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.network.PreferenceOrder;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pack with which each node's preferred derivation begins: the first in the {@link
 * PreferenceOrder}.
 *
 * <p>On a cycle there may be no first, as in {@code s : s | 'a'}. There every node takes some
 * finite derivation, and then trades it for a better one while that closes no loop. This finds the
 * first where there is one.
 */
final class Preference {
  /** A comparison that descends this far is remembered. */
  private static final int LONG_WALK = 2;

  private final PackedForest forest;
  private final int[] chosen;

  /** Null unless the input has several cuts into tokens. The preferred cut is chosen first. */
  private final @Nullable CutOrder cuts;

  private final LongArrayList rivals = new LongArrayList();

  /** For a pair of nodes, negative if the first has the preferred derivation. */
  private final Long2IntMap compared = new Long2IntOpenHashMap();

  /** False while a cycle's choices may yet change, so that no comparison is remembered. */
  private boolean settled = true;

  Preference(PackedForest forest, Components components) {
    this.forest = forest;
    TokenLattice lattice = forest.lattice();
    cuts = lattice == null ? null : new CutOrder(forest, lattice);
    chosen = new int[forest.nodeCount()];
    Arrays.fill(chosen, NONE);
    components.forEach(this::choose, this::chooseOnCycle);
  }

  int pack(int node) {
    return chosen[node];
  }

  /** The transitions of a node's preferred derivation. */
  IntList derivation(int top) {
    IntArrayList derivation = new IntArrayList();
    IntArrayList pending = IntArrayList.of(top);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (node != NONE) {
        forest.extend(derivation, node, chosen[node]);
        pending.add(forest.right(chosen[node]));
        pending.add(forest.left(chosen[node]));
      }
    }
    return derivation;
  }

  /**
   * Tries the packs of the first transition from the shortest callee up. Then all nodes with one
   * state and start make the same comparisons, which are remembered.
   */
  private void choose(int node) {
    int first = Integer.MAX_VALUE;
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      if (competes(pack) && PreferenceOrder.precedes(forest.transitionId(pack), first)) {
        first = forest.transitionId(pack);
      }
    }
    rivals.clear();
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      if (competes(pack) && forest.transitionId(pack) == first) {
        long split = forest.left(pack) == NONE ? 0 : forest.length(forest.left(pack));
        rivals.add(split << Integer.SIZE | pack);
      }
    }
    Arrays.sort(rivals.elements(), 0, rivals.size());
    int best = (int) rivals.getLong(0);
    for (int i = 1; i < rivals.size(); i++) {
      if (precedes((int) rivals.getLong(i), best)) {
        best = (int) rivals.getLong(i);
      }
    }
    chosen[node] = best;
  }

  private boolean competes(int pack) {
    return cuts == null || cuts.prefers(pack);
  }

  private void chooseOnCycle(int[] members) {
    settled = false;
    IntSet cycle = new IntOpenHashSet(members);
    // One round for each node to get a derivation, and one for each to get its best.
    boolean changed = true;
    for (int round = 0; changed && round < 2 * members.length; round++) {
      changed = false;
      for (int node : members) {
        changed |= improve(node, cycle);
      }
    }
    settled = true;
  }

  private boolean improve(int node, IntSet cycle) {
    Interrupts.check();
    int best = chosen[node];
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      if (pack != best
          && competes(pack)
          && isFinite(pack, node, cycle)
          && (best == NONE || precedes(pack, best))) {
        best = pack;
      }
    }
    boolean changed = best != chosen[node];
    chosen[node] = best;
    return changed;
  }

  /** Whether the choices below a pack are all made, and none leads back to its node. */
  private boolean isFinite(int pack, int owner, IntSet cycle) {
    IntSet seen = new IntOpenHashSet();
    IntArrayList pending = IntArrayList.of(forest.left(pack), forest.right(pack));
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (cycle.contains(node) && seen.add(node)) {
        if (node == owner || chosen[node] == NONE) {
          return false;
        }
        pending.add(forest.left(chosen[node]));
        pending.add(forest.right(chosen[node]));
      }
    }
    return true;
  }

  /**
   * Compares two different packs that begin in the same state at the same token. Different nodes
   * have different derivations, so only the first pair of children that differ needs a look.
   */
  private boolean precedes(int firstPack, int secondPack) {
    int a = firstPack;
    int b = secondPack;
    long firstPair = 0;
    int steps = 0;
    boolean result;
    while (true) {
      if (forest.transitionId(a) != forest.transitionId(b)) {
        result = PreferenceOrder.precedes(forest.transitionId(a), forest.transitionId(b));
        break;
      }
      boolean sameLeft = forest.left(a) == forest.left(b);
      int x = sameLeft ? forest.right(a) : forest.left(a);
      int y = sameLeft ? forest.right(b) : forest.left(b);
      long pair = (long) x << Integer.SIZE | y;
      if (steps++ == 0) {
        firstPair = pair;
      }
      a = chosen[x];
      b = chosen[y];
      int known = forest.transitionId(a) == forest.transitionId(b) ? compared.get(pair) : 0;
      if (known != 0) {
        result = known < 0;
        break;
      }
    }
    if (settled && steps >= LONG_WALK) {
      compared.put(firstPair, result ? -1 : 1);
    }
    return result;
  }
}

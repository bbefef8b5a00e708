package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The k derivations with the greatest products of weights, kept for each node from the leaves up.
 */
final class BestDerivations {
  /** A derivation. Its score is a logarithm, so that long inputs do not underflow. */
  private static final class Scored {
    final double score;
    final long size;
    final int transition;
    final @Nullable Scored left;
    final @Nullable Scored right;

    Scored(double score, long size, int transition, @Nullable Scored left, @Nullable Scored right) {
      this.score = score;
      this.size = size;
      this.transition = transition;
      this.left = left;
      this.right = right;
    }
  }

  /** Ties go to the smaller, so going round a cycle of weight 1 never gains. */
  private static final Comparator<Scored> BEST_FIRST =
      Comparator.<Scored>comparingDouble(scored -> -scored.score)
          .thenComparingLong(scored -> scored.size)
          .thenComparingInt(scored -> scored.transition)
          .thenComparingLong(scored -> scored.right == null ? 0 : scored.right.size);

  private static final List<Scored> ABSENT = List.of(new Scored(0, 0, NONE, null, null));

  private final PackedForest forest;
  private final int k;
  private final List<List<Scored>> best;

  private BestDerivations(PackedForest forest, int k) {
    this.forest = forest;
    this.k = KBest.checked(k);
    best = new ArrayList<>(Collections.nCopies(forest.nodeCount(), List.of()));
  }

  static List<IntList> of(PackedForest forest, Components components, int root, int k) {
    BestDerivations search = new BestDerivations(forest, k);
    components.forEach(search::update, search::iterate);
    return search.best.get(root).stream().map(BestDerivations::transitions).toList();
  }

  /** Each node's i-th best is final once the best i of all have had time to pass round. */
  private void iterate(int[] cycle) {
    for (long round = 0; round <= (k + 1L) * cycle.length; round++) {
      boolean changed = false;
      for (int node : cycle) {
        changed |= update(node);
      }
      if (!changed) {
        return;
      }
    }
    throw new ArithmeticException("no tree is best: a cycle of rules has a weight above 1");
  }

  private boolean update(int node) {
    Interrupts.check();
    List<Scored> candidates = new ArrayList<>();
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      double score = score(forest.transition(pack));
      List<Scored> lefts = of(forest.left(pack));
      List<Scored> rights = of(forest.right(pack));
      for (int i = 0; i < lefts.size(); i++) {
        for (int j = 0; j < KBest.partners(i, rights.size(), k); j++) {
          Scored left = lefts.get(i);
          Scored right = rights.get(j);
          candidates.add(
              new Scored(
                  score + left.score + right.score,
                  1 + left.size + right.size,
                  forest.transitionId(pack),
                  left,
                  right));
        }
      }
    }
    candidates.sort(BEST_FIRST);
    List<Scored> after = List.copyOf(candidates.subList(0, Math.min(k, candidates.size())));
    List<Scored> before = best.set(node, after);
    boolean changed = before.size() != after.size();
    for (int i = 0; !changed && i < after.size(); i++) {
      changed = BEST_FIRST.compare(before.get(i), after.get(i)) != 0;
    }
    return changed;
  }

  private List<Scored> of(int node) {
    return node == NONE ? ABSENT : best.get(node);
  }

  private double score(Transition transition) {
    if (transition.production() == Transition.NONE) {
      return 0;
    }
    RuleAlternative alternative =
        forest.network().model().productions().get(transition.production()).alternative();
    return alternative == null ? 0 : Math.log(Weights.factor(alternative));
  }

  private static IntList transitions(Scored top) {
    IntList transitions = new IntArrayList();
    Deque<Scored> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      Scored next = pending.pop();
      if (next.left != null && next.right != null) {
        transitions.add(next.transition);
        pending.push(next.right);
        pending.push(next.left);
      }
    }
    return transitions;
  }
}

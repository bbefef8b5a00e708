package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lists derivations from the best down, and finds each only when it is asked for (Huang and Chiang,
 * <i>Better k-best Parsing</i>, Algorithm 3). The next derivation of a node is the best of another
 * pack, or an earlier one with the next derivation of one child.
 *
 * <p>Derivations that tie in their {@link BestScores} are ordered by their first packs that differ,
 * in pre-order. That order does not depend on which parts of an input are packed, or how.
 */
public final class BestDerivations {
  private static final int RANKED_BYTES = 64;

  /** A derivation: a pack, and the rank of each child's derivation among those of its node. */
  private record Ranked(
      int zeros,
      double score,
      long size,
      long order,
      int transition,
      int left,
      int leftRank,
      int right,
      int rightRank) {}

  /** The derivations of a node that have been found, and the candidates for the next. */
  private static final class Ranking {
    final List<Ranked> found = new ArrayList<>(2);

    /** Null until a second derivation is wanted. */
    @Nullable PriorityQueue<Ranked> candidates;

    boolean isExhausted;
  }

  private final Hypergraph graph;
  private final BestScores scores;
  private final Scorer scorer;
  private final Packs packs;
  private final Int2ObjectMap<Ranking> rankings = new Int2ObjectOpenHashMap<>();
  private long made;

  public BestDerivations(BestScores best, Weighting weighting, @Nullable ForestInput input) {
    graph = best.graph();
    scores = best;
    scorer = new Scorer(best, weighting, input);
    packs = new Packs(graph);
  }

  /** The transitions of each of the best k derivations of the root, or of all if it has fewer. */
  public List<IntList> first(int k) {
    List<IntList> derivations = new ArrayList<>();
    for (int rank = 0; rank < k && (rank == 0 || findNext(graph.root())); rank++) {
      derivations.add(transitions(rank));
    }
    return derivations;
  }

  /**
   * Finds one more derivation of a node, unless there is none. This ends on a cycle too, since it
   * descends only into the last derivation found, which is finite.
   */
  private boolean findNext(int top) {
    IntArrayList pending = IntArrayList.of(top);
    while (!pending.isEmpty()) {
      int node = pending.topInt();
      Ranking ranking = ranking(node);
      Ranked last = ranking.found.get(ranking.found.size() - 1);
      // The left child moves on only while the right is at its best, so no pair comes up twice.
      int left = last.rightRank == 0 ? last.left : NONE;
      if (isOpen(left, last.leftRank + 1)) {
        pending.add(left);
      } else if (isOpen(last.right, last.rightRank + 1)) {
        pending.add(last.right);
      } else {
        PriorityQueue<Ranked> candidates = candidates(pending.popInt(), ranking);
        if (has(left, last.leftRank + 1)) {
          candidates.add(vary(node, last, last.leftRank + 1, 0));
        }
        if (has(last.right, last.rightRank + 1)) {
          candidates.add(vary(node, last, last.leftRank, last.rightRank + 1));
        }
        ranking.isExhausted = candidates.isEmpty();
        if (!ranking.isExhausted) {
          ranking.found.add(candidates.remove());
        }
      }
    }
    return !ranking(top).isExhausted;
  }

  /** Whether it is not yet known if a node has a derivation of some rank. */
  private boolean isOpen(int node, int rank) {
    return node != NONE && !has(node, rank) && !ranking(node).isExhausted;
  }

  private boolean has(int node, int rank) {
    return node != NONE && rank < ranking(node).found.size();
  }

  private Ranking ranking(int node) {
    Ranking ranking = rankings.get(node);
    if (ranking == null) {
      ranking = new Ranking();
      ranking.found.add(best(node, bestPack(node, packs.load(node))));
      rankings.put(node, ranking);
    }
    return ranking;
  }

  private PriorityQueue<Ranked> candidates(int node, Ranking ranking) {
    if (ranking.candidates == null) {
      int size = packs.load(node);
      List<Ranked> others = new ArrayList<>(size);
      for (int pack = 0; pack < size; pack++) {
        if (packs.order(pack) != ranking.found.get(0).order) {
          others.add(best(node, pack));
        }
      }
      ranking.candidates = new PriorityQueue<>(size, this::compare);
      ranking.candidates.addAll(others);
    }
    return ranking.candidates;
  }

  /** The index of the best among the packs of a node, which are loaded. */
  private int bestPack(int node, int size) {
    int best = 0;
    int zeros = 0;
    double score = 0;
    long length = 0;
    for (int pack = 0; size > 1 && pack < size; pack++) {
      scorer.score(node, packs, pack);
      int comparison = pack == 0 ? -1 : scorer.compareTo(zeros, score, length);
      if (comparison < 0 || (comparison == 0 && precedes(pack, best))) {
        best = pack;
        zeros = scorer.zeros;
        score = scorer.score;
        length = scorer.size;
      }
    }
    return best;
  }

  private boolean precedes(int pack, int other) {
    return comparePacks(
            packs.transitionId(pack),
            packs.right(pack),
            packs.transitionId(other),
            packs.right(other))
        < 0;
  }

  /** Orders two packs of a node: by transition, and then the smaller rest first, or the shorter. */
  private int comparePacks(int transition, int right, int otherTransition, int otherRight) {
    if (transition != otherTransition) {
      return Integer.compare(transition, otherTransition);
    }
    int bySize = Long.compare(scores.size(right), scores.size(otherRight));
    return bySize != 0 ? bySize : Integer.compare(graph.length(right), graph.length(otherRight));
  }

  private Ranked best(int node, int pack) {
    scorer.score(node, packs, pack);
    return scored(
        node,
        packs.order(pack),
        packs.transitionId(pack),
        packs.left(pack),
        0,
        packs.right(pack),
        0);
  }

  private Ranked vary(int node, Ranked old, int leftRank, int rightRank) {
    packs.spend(1, node);
    scorer.begin(node, graph.network().transition(old.transition));
    addChild(old.left, leftRank);
    addChild(old.right, rightRank);
    return scored(node, old.order, old.transition, old.left, leftRank, old.right, rightRank);
  }

  private void addChild(int node, int rank) {
    if (rank == 0) {
      scorer.addBest(node);
    } else {
      Ranked child = ranked(node, rank);
      scorer.add(child.zeros, child.score, child.size);
    }
  }

  private Ranked scored(
      int node, long order, int way, int left, int leftRank, int right, int rightRank) {
    if ((char) ++made == 0) { // Once in 65,536.
      packs.checkMemory(RANKED_BYTES * made, node);
    }
    return new Ranked(
        scorer.zeros, scorer.score, scorer.size, order, way, left, leftRank, right, rightRank);
  }

  private Ranked ranked(int node, int rank) {
    return ranking(node).found.get(rank);
  }

  /** Compares two different derivations of one node. */
  private int compare(Ranked first, Ranked second) {
    Ranked a = first;
    Ranked b = second;
    int comparison = BestScores.compare(a.zeros, a.score, a.size, b.zeros, b.score, b.size);
    while (comparison == 0 && a.order == b.order) {
      boolean isLeft = a.leftRank != b.leftRank;
      int node = isLeft ? a.left : a.right;
      a = ranked(node, isLeft ? a.leftRank : a.rightRank);
      b = ranked(node, isLeft ? b.leftRank : b.rightRank);
    }
    return comparison != 0
        ? comparison
        : comparePacks(a.transition, a.right, b.transition, b.right);
  }

  private IntList transitions(int topRank) {
    IntList transitions = new IntArrayList();
    IntArrayList pending = IntArrayList.of(topRank, graph.root()); // Pairs of a rank and a node.
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      int rank = pending.popInt();
      if (rank == 0 && packs.load(node) == 1) {
        graph.extend(transitions, node, packs.transitionId(0), packs.right(0));
        push(packs.right(0), 0, pending);
        push(packs.left(0), 0, pending);
      } else {
        Ranked next = ranked(node, rank);
        graph.extend(transitions, node, next.transition, next.right);
        push(next.right, next.rightRank, pending);
        push(next.left, next.leftRank, pending);
      }
    }
    return transitions;
  }

  private static void push(int node, int rank, IntArrayList pending) {
    if (node != NONE) {
      pending.add(rank);
      pending.add(node);
    }
  }
}

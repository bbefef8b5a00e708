package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Numbers a node's derivations from 0, the preferred one, and finds one by its number.
 *
 * <p>After 0 come the packs with finitely many derivations, and then the infinite ones by turns. A
 * pair of infinite children is numbered along diagonals. So every derivation has a number, and the
 * search ends: a number falls on each step that is not the preferred one.
 */
final class DerivationNumbering {
  private record Task(int node, BigInteger number) {}

  private final PackedForest forest;
  private final Counts counts;
  private final Preference preference;

  DerivationNumbering(PackedForest forest, Counts counts, Preference preference) {
    this.forest = forest;
    this.counts = counts;
    this.preference = preference;
  }

  /** The transitions of a derivation, whose number is below the node's count. */
  IntList derivation(int top, BigInteger number) {
    IntArrayList derivation = new IntArrayList();
    Deque<Task> pending = new ArrayDeque<>();
    pending.push(new Task(top, number));
    while (!pending.isEmpty()) {
      Task task = pending.pop();
      if (task.node() == NONE) {
        continue;
      }
      if (task.number().signum() == 0) {
        derivation.addAll(preference.derivation(task.node()));
      } else {
        forest.extend(derivation, task.node(), choose(task, pending));
      }
    }
    return derivation;
  }

  /** Picks the pack for a number above 0, and pushes the tasks of its children. */
  private int choose(Task task, Deque<Task> pending) {
    int preferred = preference.pack(task.node());
    BigInteger rest = task.number().subtract(BigInteger.ONE);
    IntArrayList infinite = new IntArrayList();
    for (int pack : packsInOrder(task.node())) {
      BigInteger count = counts.ofPack(forest.left(pack), forest.right(pack));
      if (count == null) {
        infinite.add(pack);
        continue;
      }
      BigInteger number = pack == preferred ? rest.add(BigInteger.ONE) : rest;
      if (number.compareTo(count) < 0) {
        return split(pack, number, pending);
      }
      rest = number.subtract(count);
    }
    BigInteger[] turn = rest.divideAndRemainder(BigInteger.valueOf(infinite.size()));
    int pack = infinite.getInt(turn[1].intValueExact());
    return split(pack, pack == preferred ? turn[0].add(BigInteger.ONE) : turn[0], pending);
  }

  /** By transition, then the longest callee first: an order that is the same for every engine. */
  private IntList packsInOrder(int node) {
    IntArrayList packs = new IntArrayList();
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      packs.add(pack);
    }
    packs.sort(
        (a, b) ->
            forest.transitionId(a) != forest.transitionId(b)
                ? forest.transitionId(a) - forest.transitionId(b)
                : forest.length(forest.right(a)) - forest.length(forest.right(b)));
    return packs;
  }

  private int split(int pack, BigInteger number, Deque<Task> pending) {
    BigInteger leftCount = counts.ofNode(forest.left(pack));
    BigInteger rightCount = counts.ofNode(forest.right(pack));
    BigInteger left;
    BigInteger right;
    if (rightCount != null) {
      left = number.divide(rightCount);
      right = number.subtract(left.multiply(rightCount));
    } else if (leftCount != null) {
      right = number.divide(leftCount);
      left = number.subtract(right.multiply(leftCount));
    } else {
      BigInteger diagonal =
          number.shiftLeft(3).add(BigInteger.ONE).sqrt().subtract(BigInteger.ONE).shiftRight(1);
      right = number.subtract(diagonal.multiply(diagonal.add(BigInteger.ONE)).shiftRight(1));
      left = diagonal.subtract(right);
    }
    pending.push(new Task(forest.right(pack), right));
    pending.push(new Task(forest.left(pack), left));
    return pack;
  }
}

package dev.thicket.internal.base.util;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * The shortest derivation of each symbol of a grammar, by Knuth's generalization of Dijkstra's
 * algorithm.
 *
 * <p>Symbols and rules are numbers. A rule has a length of its own, for the tokens that it reads,
 * and at most two symbols whose lengths are added to that. Add all rules, then call {@link #solve}
 * once. Of two rules that are found to give a symbol the same length, the one added first wins.
 */
public final class ShortestDerivations {
  /** In place of a symbol of a rule that has fewer than two. */
  public static final int NO_SYMBOL = -1;

  /** The length of a symbol that derives nothing. A length too great to hold stays just below. */
  public static final int INFINITE = Integer.MAX_VALUE / 2;

  private static final int NO_USE = -1;

  /** By rule: the symbol that it derives, and its own length. */
  private final IntArrayList heads = new IntArrayList();

  private final IntArrayList ownLengths = new IntArrayList();

  /** By <i>use</i>: its symbol. The two uses of a rule are {@code 2 * rule} and the next number. */
  private final IntArrayList used = new IntArrayList();

  /** Linked lists of each symbol's uses: the first by symbol, and the next by use. */
  private final int[] firstUses;

  private final IntArrayList nextUses = new IntArrayList();

  private final int[] lengths;
  private final int[] bestRules;
  private final IntList bottomUp = new IntArrayList();

  /** {@link IntPairs} of a length and a rule whose symbols all have their final lengths. */
  private final LongHeapPriorityQueue offers = new LongHeapPriorityQueue();

  public ShortestDerivations(int symbolCount) {
    firstUses = new int[symbolCount];
    lengths = new int[symbolCount];
    bestRules = new int[symbolCount];
    Arrays.fill(firstUses, NO_USE);
    Arrays.fill(lengths, INFINITE);
  }

  /** Adds a rule, and returns its number. Rules are numbered from 0. */
  public int addRule(int head, int ownLength, int left, int right) {
    heads.add(head);
    ownLengths.add(ownLength);
    addUse(left);
    addUse(right);
    return heads.size() - 1;
  }

  private void addUse(int symbol) {
    if (symbol == NO_SYMBOL) {
      nextUses.add(NO_USE);
    } else {
      nextUses.add(firstUses[symbol]);
      firstUses[symbol] = used.size();
    }
    used.add(symbol);
  }

  public void solve() {
    for (int rule = 0; rule < heads.size(); rule++) {
      offer(rule);
    }
    while (!offers.isEmpty()) {
      long offer = offers.dequeueLong();
      int rule = IntPairs.second(offer);
      int head = heads.getInt(rule);
      if (lengths[head] == INFINITE) {
        lengths[head] = IntPairs.first(offer);
        bestRules[head] = rule;
        bottomUp.add(head);
        for (int use = firstUses[head]; use != NO_USE; use = nextUses.getInt(use)) {
          offer(use / 2);
        }
      }
    }
  }

  private void offer(int rule) {
    int below = add(lengthOfUse(2 * rule), lengthOfUse(2 * rule + 1));
    int length = add(ownLengths.getInt(rule), below);
    if (length < lengths[heads.getInt(rule)]) {
      offers.enqueue(IntPairs.of(length, rule));
    }
  }

  private int lengthOfUse(int use) {
    return used.getInt(use) == NO_SYMBOL ? 0 : lengths[used.getInt(use)];
  }

  /** The sum of two lengths, which is {@link #INFINITE} only if one of them is. */
  public static int add(int one, int other) {
    return Math.max(one, other) == INFINITE ? INFINITE : Math.min(one + other, INFINITE - 1);
  }

  public int length(int symbol) {
    return lengths[symbol];
  }

  /** The rule that begins the shortest derivation of a symbol with a finite length. */
  public int bestRule(int symbol) {
    return bestRules[symbol];
  }

  /** The symbols with a finite length, each after those that its best rule uses. */
  public IntList bottomUp() {
    return bottomUp;
  }
}

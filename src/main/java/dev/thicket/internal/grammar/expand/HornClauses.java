package dev.thicket.internal.grammar.expand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds which numbered facts follow from implications, in linear time and without recursion. */
final class HornClauses {
  /** The fact that always holds. */
  static final int TRUE = 0;

  private static final int NONE = -1;

  private int facts = 1;

  /** One for each clause. */
  private final IntArrayList conclusions = new IntArrayList();

  /** Two for each clause. */
  private final IntArrayList premises = new IntArrayList();

  /** Numbers {@code count} new facts in a row, and returns the first. */
  int newFacts(int count) {
    facts += count;
    return facts - count;
  }

  void add(int conclusion, int premise) {
    add(conclusion, premise, TRUE);
  }

  void add(int conclusion, int premise, int otherPremise) {
    conclusions.add(conclusion);
    premises.add(premise);
    premises.add(otherPremise);
  }

  /** The other premise of a clause, whose two have the indices {@code 2 * clause} and the next. */
  private static int otherUse(int use) {
    return use ^ 1;
  }

  /** Whether each fact follows. */
  boolean[] solve() {
    int[] firstUse = new int[facts];
    int[] nextUse = new int[premises.size()];
    Arrays.fill(firstUse, NONE);
    for (int use = 0; use < nextUse.length; use++) {
      nextUse[use] = firstUse[premises.getInt(use)];
      firstUse[premises.getInt(use)] = use;
    }
    boolean[] holds = new boolean[facts];
    holds[TRUE] = true;
    IntArrayList pending = new IntArrayList();
    pending.add(TRUE);
    while (!pending.isEmpty()) {
      for (int use = firstUse[pending.popInt()]; use != NONE; use = nextUse[use]) {
        int conclusion = conclusions.getInt(use / 2);
        if (!holds[conclusion] && holds[premises.getInt(otherUse(use))]) {
          holds[conclusion] = true;
          pending.add(conclusion);
        }
      }
    }
    return holds;
  }
}

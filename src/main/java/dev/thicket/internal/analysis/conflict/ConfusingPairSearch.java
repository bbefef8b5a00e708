package dev.thicket.internal.analysis.conflict;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Finds the pair of confusing inputs with the least length in all (Construction 3.33).
 *
 * <p>The paper takes a shortest way to the state, and then a way through its items for each action.
 * Where states are merged, the token may not follow on that way. So here the way to the state and
 * both ways through the items are found in one search.
 */
final class ConfusingPairSearch extends ConflictSearch {
  private static final long STEPS = 5_000_000;

  ConfusingPairSearch(ItemContexts contexts, ActionPair conflict) {
    super(contexts, conflict, STEPS);
  }

  @Override
  long rank(int estimate, int excess, int steps) {
    return estimate;
  }

  @Override
  void expand(Configuration at) {
    if (!at.one().pending().isEmpty()) {
      read(at, true);
    } else if (!at.other().pending().isEmpty()) {
      read(at, false);
    } else {
      climb(at, true);
    }
  }

  /**
   * After the conflict the two inputs need not agree, so a side reads its one pending item at once.
   */
  private void read(Configuration at, boolean isOne) {
    int item = at.side(isOne).pending().getInt(0);
    Side side = at.side(isOne).withPending(IntList.of());
    int cost = contexts.shortest.rest(item);
    if (!side.needsToken() || cost == 0) {
      offer(at.with(isOne, reading(side, contexts.shortest, item), cost));
    }
    if (side.needsToken()) {
      offer(at.with(isOne, reading(side, beginning, item), beginning.rest(item)));
    }
  }
}

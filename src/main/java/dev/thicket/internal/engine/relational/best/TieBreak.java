package dev.thicket.internal.engine.relational.best;

import dev.thicket.internal.grammar.network.Network;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Orders two derivations of one annotation that tie, as {@link BestDerivations} orders them on a
 * packed forest: by their first packs that differ, in pre-order. Two packs differ in their
 * transitions, or else in where the callee ends. Then the larger callee comes first, or the longer.
 */
final class TieBreak {
  /** The order depends on what will fill the hole. */
  static final int UNDECIDED = 0;

  /** A place in a derivation, and what lies between it and the first difference. */
  private final class Reader {
    final IntList derivation;
    int at;
    int tokens;
    boolean hasHole;

    Reader(IntList derivation, int at) {
      this.derivation = derivation;
      this.at = at;
    }

    /** Reads to the end of the innermost callee that is under way. */
    void endCallee() {
      for (int depth = 1; depth > 0; at++) {
        int id = derivation.getInt(at);
        hasHole |= id == WinnerWriter.HOLE;
        tokens += id != WinnerWriter.HOLE && network.transition(id).isShift() ? 1 : 0;
        depth += nesting(id);
      }
    }
  }

  private final Network network;
  private final WinnerWriter firstWriter;
  private final WinnerWriter secondWriter;

  TieBreak(Network network, Winners winners, FragmentPool pool) {
    this.network = network;
    firstWriter = new WinnerWriter(winners, pool, true, network.model().limits(), 0);
    secondWriter = new WinnerWriter(winners, pool, true, network.model().limits(), 0);
  }

  /**
   * Negative if the first winner comes first, positive if the second does, or {@link #UNDECIDED}.
   */
  int compare(int first, int second) {
    IntList a = firstWriter.write(first);
    IntList b = secondWriter.write(second);
    int same = 0;
    int depth = 0;
    while (a.getInt(same) == b.getInt(same)) {
      depth += nesting(a.getInt(same++));
    }
    boolean isAtHole = a.getInt(same) == WinnerWriter.HOLE || b.getInt(same) == WinnerWriter.HOLE;
    int order = isAtHole ? UNDECIDED : Integer.compare(a.getInt(same), b.getInt(same));

    // The calls around the difference end from the innermost out, and an outer one overrules.
    Reader x = new Reader(a, same);
    Reader y = new Reader(b, same);
    for (; depth > 0; depth--) {
      x.endCallee();
      y.endCallee();
      if (x.hasHole != y.hasHole) {
        // The callee that has the hole is the larger, if it is so with the smallest filling.
        int bySize = Integer.compare(y.at, x.at);
        order = (x.hasHole ? bySize < 0 : bySize > 0) ? bySize : UNDECIDED;
      } else if (x.tokens != y.tokens) {
        order = x.at != y.at ? Integer.compare(y.at, x.at) : Integer.compare(y.tokens, x.tokens);
      }
    }
    return order;
  }

  /** A call begins a callee, and an end or the hole is the last of one. */
  private int nesting(int id) {
    if (id == WinnerWriter.HOLE || network.transition(id).isEnd()) {
      return -1;
    }
    return network.transition(id).isCall() ? 1 : 0;
  }
}

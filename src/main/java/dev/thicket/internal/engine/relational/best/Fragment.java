package dev.thicket.internal.engine.relational.best;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The transitions that gates put around an operand in the best derivation, and what they add to its
 * {@link BestScores}.
 *
 * @param full all of them
 * @param shown the same without the calls that leave no mark on a tree, each less one end
 */
record Fragment(int zeros, double score, long size, Transitions full, Transitions shown) {
  static final Fragment EMPTY = new Fragment(0, 0, 0, Transitions.NONE, Transitions.NONE);

  /**
   * Ids of transitions in pre-order. Unless there is a filling, the operand's hole stays open.
   *
   * @param filling what a close puts in the hole of its operand
   * @param closing what follows an operand that has been closed
   * @param after what follows the hole of the result
   */
  record Transitions(IntList before, IntList filling, IntList closing, IntList after) {
    static final Transitions NONE = of(IntList.of(), IntList.of());

    static Transitions of(IntList before, IntList after) {
      return new Transitions(before, IntList.of(), IntList.of(), after);
    }

    private Transitions around(Transitions inner) {
      return new Transitions(
          concat(before, inner.before), inner.filling, inner.closing, concat(inner.after, after));
    }

    private Transitions close(IntList nulled) {
      return new Transitions(before, nulled, after, IntList.of());
    }

    private static IntList concat(IntList first, IntList second) {
      IntList both = new IntArrayList(first);
      both.addAll(second);
      return both;
    }
  }

  /** Some transitions, all of which come before the operand. */
  static Fragment of(int zeros, double score, IntList derivation) {
    Transitions all = Transitions.of(derivation, IntList.of());
    return new Fragment(zeros, score, derivation.size(), all, all);
  }

  /** This one, which must have no filling, around another. */
  Fragment around(Fragment inner) {
    return plus(inner, full.around(inner.full), shown.around(inner.shown));
  }

  /** This ladder above an operand whose hole gets a null derivation. */
  Fragment close(Fragment nulled) {
    return plus(nulled, full.close(nulled.full.before), shown.close(nulled.full.before));
  }

  private Fragment plus(Fragment other, Transitions newFull, Transitions newShown) {
    return new Fragment(
        zeros + other.zeros, score + other.score, size + other.size, newFull, newShown);
  }
}

package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.RefinablePartition;
import java.util.Arrays;

/** Hopcroft's minimization, with each block as a splitter for all classes at once. */
final class DfaMinimizer {
  private static final int NONE = -1;

  private final Dfa dfa;
  private final RefinablePartition partition;

  /** An edge is an index into {@link Dfa#next}. These link the edges into each state. */
  private final int[] firstInto;

  private final int[] nextInto;

  /** These link, by class, the sources of the edges into the current splitter. */
  private final int[] firstByClass;

  private final int[] nextByClass;

  private DfaMinimizer(Dfa dfa) {
    this.dfa = dfa;
    partition = new RefinablePartition(dfa.size());
    firstInto = filled(dfa.size());
    nextInto = new int[dfa.next.length];
    for (int edge = 0; edge < nextInto.length; edge++) {
      nextInto[edge] = firstInto[dfa.next[edge]];
      firstInto[dfa.next[edge]] = edge;
    }
    firstByClass = filled(dfa.classes);
    nextByClass = new int[dfa.next.length];
  }

  /** The smallest automaton that accepts each text with the same rule. */
  static Dfa minimize(Dfa dfa) {
    DfaMinimizer minimizer = new DfaMinimizer(dfa);
    minimizer.separateRules();
    // Every split numbers its smaller half anew, so the blocks after 0 are Hopcroft's work list.
    for (int block = 1; block < minimizer.partition.blocks(); block++) {
      minimizer.splitBy(block);
    }
    return minimizer.quotient();
  }

  private void separateRules() {
    long[] sorted = new long[dfa.size()];
    for (int state = 0; state < sorted.length; state++) {
      sorted[state] = ((long) dfa.rules[state] << 32) | state;
    }
    Arrays.sort(sorted);
    for (int i = 0; i + 1 < sorted.length; i++) {
      partition.mark((int) sorted[i]);
      if (sorted[i] >> 32 != sorted[i + 1] >> 32) {
        partition.split();
      }
    }
    partition.mark((int) sorted[sorted.length - 1]);
    partition.split();
  }

  private void splitBy(int block) {
    for (int i = 0; i < partition.size(block); i++) {
      for (int edge = firstInto[partition.member(block, i)]; edge != NONE; edge = nextInto[edge]) {
        nextByClass[edge] = firstByClass[edge % dfa.classes];
        firstByClass[edge % dfa.classes] = edge;
      }
    }
    for (int c = 0; c < firstByClass.length; c++) {
      if (firstByClass[c] != NONE) {
        for (int edge = firstByClass[c]; edge != NONE; edge = nextByClass[edge]) {
          partition.mark(edge / dfa.classes);
        }
        firstByClass[c] = NONE;
        partition.split();
      }
    }
  }

  /** Numbers the blocks by their first states, which keeps the dead state at 0. */
  private Dfa quotient() {
    int[] numbers = filled(partition.blocks());
    int[] merged = new int[dfa.size()];
    int count = 0;
    for (int state = 0; state < merged.length; state++) {
      int block = partition.blockOf[state];
      if (numbers[block] == NONE) {
        numbers[block] = count++;
      }
      merged[state] = numbers[block];
    }
    int[] next = new int[count * dfa.classes];
    int[] rules = new int[count];
    for (int block = 0; block < count; block++) {
      int state = partition.member(block, 0);
      rules[merged[state]] = dfa.rules[state];
      for (int c = 0; c < dfa.classes; c++) {
        next[merged[state] * dfa.classes + c] = merged[dfa.next[state * dfa.classes + c]];
      }
    }
    return new Dfa(merged[dfa.start], dfa.classes, next, rules);
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}

package dev.thicket.internal.base.util;

import java.util.Arrays;

/**
 * Finds the states of an automaton that can be merged, by Hopcroft's partition refinement.
 *
 * <p>Each state has a <i>color</i>, which stands for all that can be seen of it without following
 * an edge, and a list of edges. States of one color have equally many edges. Two states are
 * equivalent if they have one color, and their first edges lead to equivalent states, and so do
 * their second edges, and so on. An edge's index in its state's list is its <i>slot</i>. In a DFA,
 * the slot is the symbol that is read.
 */
public final class EquivalentStates {
  private static final int NONE = -1;

  private final int[] firstEdges;
  private final RefinablePartition partition;

  /** The state that each edge leaves. */
  private final int[] sources;

  /** Linked lists of the edges into each state: the first by state, and the next by edge. */
  private final int[] firstInto;

  private final int[] nextInto;

  /** Linked lists of the edges into the current splitter: the first by slot, the next by edge. */
  private final int[] firstInSlot;

  private final int[] nextInSlot;

  /** Room for the slots whose lists are not empty. */
  private final int[] usedSlots;

  private EquivalentStates(int stateCount, int[] firstEdges, int[] targets) {
    this.firstEdges = firstEdges;
    partition = new RefinablePartition(stateCount);
    sources = new int[firstEdges[stateCount]];
    firstInto = filledWithNone(stateCount);
    nextInto = new int[sources.length];
    int slotCount = 0;
    for (int state = 0; state < stateCount; state++) {
      slotCount = Math.max(slotCount, firstEdges[state + 1] - firstEdges[state]);
      for (int edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
        sources[edge] = state;
        nextInto[edge] = firstInto[targets[edge]];
        firstInto[targets[edge]] = edge;
      }
    }
    firstInSlot = filledWithNone(slotCount);
    nextInSlot = new int[sources.length];
    usedSlots = new int[slotCount];
  }

  /**
   * The class of each state. Classes are numbered from 0 in the order of their first states.
   *
   * @param colors any number for each state, of which there must be at least one
   * @param firstEdges for each state the index of its first edge, and then the number of edges
   * @param targets the state to which each edge leads
   */
  public static int[] classes(int[] colors, int[] firstEdges, int[] targets) {
    EquivalentStates search = new EquivalentStates(colors.length, firstEdges, targets);
    search.splitByColor(colors);
    // Every split numbers its smaller half anew, so the blocks after 0 are Hopcroft's work list.
    for (int block = 1; block < search.partition.blocks(); block++) {
      Interrupts.check();
      search.splitBy(block);
    }
    return search.numberInOrder();
  }

  private void splitByColor(int[] colors) {
    long[] sorted = new long[colors.length];
    for (int state = 0; state < sorted.length; state++) {
      sorted[state] = IntPairs.of(colors[state], state);
    }
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      partition.mark(IntPairs.second(sorted[i]));
      if (i + 1 == sorted.length || IntPairs.first(sorted[i]) != IntPairs.first(sorted[i + 1])) {
        partition.split();
      }
    }
  }

  /** For each slot, separates the states whose edge in it leads into a block from the others. */
  private void splitBy(int block) {
    int usedCount = 0;
    for (int i = 0; i < partition.size(block); i++) {
      for (int edge = firstInto[partition.member(block, i)]; edge != NONE; edge = nextInto[edge]) {
        int slot = edge - firstEdges[sources[edge]];
        if (firstInSlot[slot] == NONE) {
          usedSlots[usedCount++] = slot;
        }
        nextInSlot[edge] = firstInSlot[slot];
        firstInSlot[slot] = edge;
      }
    }
    for (int i = 0; i < usedCount; i++) {
      for (int edge = firstInSlot[usedSlots[i]]; edge != NONE; edge = nextInSlot[edge]) {
        partition.mark(sources[edge]);
      }
      firstInSlot[usedSlots[i]] = NONE;
      partition.split();
    }
  }

  private int[] numberInOrder() {
    int[] numbers = filledWithNone(partition.blocks());
    int[] classes = new int[partition.blockOf.length];
    int count = 0;
    for (int state = 0; state < classes.length; state++) {
      int block = partition.blockOf[state];
      if (numbers[block] == NONE) {
        numbers[block] = count++;
      }
      classes[state] = numbers[block];
    }
    return classes;
  }

  private static int[] filledWithNone(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}

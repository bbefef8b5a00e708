package dev.thicket.internal.analysis.reach;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;

/**
 * Disjoint classes of tokens, which index the rows or the columns of a {@link CostMatrix}. A token
 * in no class has a row or column that would be all infinite. {@link PartitionLattice} makes each
 * once.
 */
final class TokenPartition {
  static final int NO_CLASS = -1;

  final int number;

  /** By token. Classes are numbered in the order of their least tokens. */
  private final int[] classes;

  private final IntList leastTokens = new IntArrayList();

  TokenPartition(int number, int[] classes) {
    this.number = number;
    this.classes = classes;
    for (int token = 0; token < classes.length; token++) {
      if (classes[token] == leastTokens.size()) {
        leastTokens.add(token);
      }
    }
  }

  int size() {
    return leastTokens.size();
  }

  int classOf(int token) {
    return classes[token];
  }

  /** A token of a class, which decides any test of inclusion (6.6). */
  int member(int index) {
    return leastTokens.getInt(index);
  }

  IntStream members(int index) {
    return IntStream.range(member(index), classes.length).filter(token -> classes[token] == index);
  }
}

package dev.thicket.internal.grammar.expand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a place in the grammar asks of a tree there. Each bound is the weakest that admits the same
 * trees, as far as {@link Attributes} and {@link Operators} can tell, so that few sets are reached.
 *
 * @param attributes the least value of each attribute that is bounded
 * @param left the least precedence on its left edge, prL in {@link Operators}; 0 asks nothing
 * @param right the same for its right edge, prR
 */
record AttributeBounds(Map<Integer, Integer> attributes, int left, int right) {
  static final AttributeBounds NONE = new AttributeBounds(Map.of(), 0, 0);

  boolean isNone() {
    return left == 0 && right == 0 && attributes.isEmpty();
  }

  /**
   * A key for a rule under these bounds. The record itself would be a poor key, since maps of small
   * numbers often have equal hash codes.
   */
  IntList signature(int rule) {
    IntList signature = IntArrayList.of(rule, left, right);
    for (Map.Entry<Integer, Integer> bound : new TreeMap<>(attributes).entrySet()) {
      signature.add(bound.getKey().intValue());
      signature.add(bound.getValue().intValue());
    }
    return signature;
  }
}

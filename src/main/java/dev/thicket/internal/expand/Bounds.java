package dev.thicket.internal.expand;

import java.util.Map;

/**
 * What a place in the grammar asks of a tree there. Each bound is the weakest that admits the same
 * trees, as far as {@link Attributes} and {@link Operators} can tell, so that few sets are reached.
 *
 * @param attributes the least value of each attribute that is bounded
 * @param left the least prL; 0 asks nothing
 * @param right the least prR; 0 asks nothing
 */
record Bounds(Map<Integer, Integer> attributes, int left, int right) {
  static final Bounds NONE = new Bounds(Map.of(), 0, 0);

  boolean isNone() {
    return left == 0 && right == 0 && attributes.isEmpty();
  }
}

package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The runs of tokens on which a {@link Way} has failed before its rule could end, as an immutable
 * trie. It fails on them wherever it is called from, so they serve as lookahead that was learned.
 */
final class DeadEnds {
  /** The longest run that is kept, not counting the token that the way itself is for. */
  static final int MAX_LENGTH = 3;

  static final int NOT_DEAD = -1;

  static final DeadEnds NONE = new DeadEnds(new int[0], new DeadEnds[0]);
  private static final DeadEnds DEAD = new DeadEnds(new int[0], new DeadEnds[0]);

  /** In ascending order. */
  private final int[] types;

  private final DeadEnds[] children;

  private DeadEnds(int[] types, DeadEnds[] children) {
    this.types = types;
    this.children = children;
  }

  /** The last token of a known run after the one at an index, or else {@link #NOT_DEAD}. */
  int find(int[] input, int token) {
    DeadEnds node = this;
    int last = token;
    while (node != DEAD) {
      int child = node == NONE ? -1 : Arrays.binarySearch(node.types, input[++last]);
      if (child < 0) {
        return NOT_DEAD;
      }
      node = node.children[child];
    }
    return last;
  }

  /** These runs, and the one after the token at an index, up to and including the last. */
  DeadEnds with(int[] input, int token, int last) {
    if (token == last || this == DEAD) {
      return DEAD;
    }
    int child = Arrays.binarySearch(types, input[token + 1]);
    if (child >= 0) {
      DeadEnds[] replaced = children.clone();
      replaced[child] = children[child].with(input, token + 1, last);
      return new DeadEnds(types, replaced);
    }
    IntList moreTypes = new IntArrayList(types);
    List<DeadEnds> moreChildren = new ArrayList<>(Arrays.asList(children));
    moreTypes.add(~child, input[token + 1]);
    moreChildren.add(~child, NONE.with(input, token + 1, last));
    return new DeadEnds(moreTypes.toIntArray(), moreChildren.toArray(new DeadEnds[0]));
  }
}

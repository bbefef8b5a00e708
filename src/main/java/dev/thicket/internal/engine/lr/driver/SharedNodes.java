package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.util.IntPairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Remembers the nodes and packs of a forest that is being written, so that several derivations can
 * share them. Nodes must be added in the order of their numbers, from 0.
 */
final class SharedNodes {
  static final int NONE = -1;

  /** The integers of a node: its state, the previous node of its span, and its latest pack. */
  private static final int NODE_WIDTH = 3;

  private static final int PREVIOUS_NODE = 1;
  private static final int LATEST_PACK = 2;

  /** The integers of a pack: its transition, its two children, and its node's previous pack. */
  private static final int PACK_WIDTH = 4;

  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int PREVIOUS_PACK = 3;

  /** The latest node of each span. A span has few nodes, and a node few packs, so lists will do. */
  private final Long2IntOpenHashMap latestOfSpan = new Long2IntOpenHashMap();

  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList packs = new IntArrayList();

  SharedNodes() {
    latestOfSpan.defaultReturnValue(NONE);
  }

  /** The node of a state over a span, or {@link #NONE}. */
  int find(int state, int start, int end) {
    int node = latestOfSpan.get(IntPairs.of(start, end));
    while (node != NONE && nodes.getInt(NODE_WIDTH * node) != state) {
      node = nodes.getInt(NODE_WIDTH * node + PREVIOUS_NODE);
    }
    return node;
  }

  void addNode(int node, int state, int start, int end) {
    nodes.add(state);
    nodes.add(latestOfSpan.put(IntPairs.of(start, end), node));
    nodes.add(NONE);
  }

  /** Notes a pack of a node, and returns whether it is new. */
  boolean addPack(int node, int transition, int left, int right) {
    int latest = nodes.getInt(NODE_WIDTH * node + LATEST_PACK);
    for (int at = latest; at != NONE; at = packs.getInt(at + PREVIOUS_PACK)) {
      if (packs.getInt(at) == transition
          && packs.getInt(at + LEFT) == left
          && packs.getInt(at + RIGHT) == right) {
        return false;
      }
    }
    nodes.set(NODE_WIDTH * node + LATEST_PACK, packs.size());
    packs.addElements(packs.size(), new int[] {transition, left, right, latest}, 0, PACK_WIDTH);
    return true;
  }
}

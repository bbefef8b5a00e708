package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NODE_WIDTH;
import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Builds a {@link PackedForest} in batches: nodes are made, given packs in any order, and then
 * {@linkplain #seal sealed}. The caller makes one node for each state and span, and no pack twice.
 */
public final class ForestBuilder {
  /** The transition of a {@link #join}: the call of the start rule, which is in no derivation. */
  static final int JOIN = 0;

  private static final int LOOSE_WIDTH = 4;

  private final Network network;
  private final NullDerivations nulling;
  private final Triples packs = new Triples();
  private final Int2IntMap emptyNodes = new Int2IntOpenHashMap();

  private int[] nodes = IntArrays.EMPTY_ARRAY;
  private int nodeCount;

  /** The packs of the open batch, each led by its node. */
  private int[] open = IntArrays.EMPTY_ARRAY;

  private int openSize;

  private int firstOpenNode;

  /** The last answer of {@link #emptyNode}. Nearly all ask for the state that only ends. */
  private int lastEmptyState = NONE;

  private int lastEmptyNode;

  public ForestBuilder(Network network) {
    this.network = network;
    nulling = network.nulling();
  }

  /** A new node for a span that is not empty. */
  public int node(int state, int start, int end) {
    int at = NODE_WIDTH * nodeCount;
    nodes = IntArrays.grow(nodes, at + NODE_WIDTH);
    nodes[at] = state;
    nodes[at + 1] = start;
    nodes[at + 2] = end;
    return nodeCount++;
  }

  /** The node for all null derivations of a nullable state, with its packs. */
  public int emptyNode(int state) {
    if (state != lastEmptyState) {
      lastEmptyNode = findEmptyNode(state);
      lastEmptyState = state;
    }
    return lastEmptyNode;
  }

  private int findEmptyNode(int state) {
    int known = emptyNodes.getOrDefault(state, NONE);
    if (known != NONE) {
      return known;
    }
    IntArrayList unpacked = new IntArrayList();
    int wanted = emptyNode(state, unpacked);
    while (!unpacked.isEmpty()) {
      int next = unpacked.popInt();
      int node = emptyNodes.get(next);
      for (Transition way : network.from(next)) {
        if (way.isEnd()) {
          pack(node, way.id(), NONE, NONE);
        } else if (nulling.nulls(way)) {
          pack(
              node, way.id(), emptyNode(way.symbol(), unpacked), emptyNode(way.target(), unpacked));
        }
      }
    }
    return wanted;
  }

  private int emptyNode(int state, IntArrayList unpacked) {
    if (!emptyNodes.containsKey(state)) {
      emptyNodes.put(state, node(state, NONE, NONE));
      unpacked.add(state);
    }
    return emptyNodes.get(state);
  }

  /**
   * A node whose derivations are one of each of some nodes, in order. Those must have tokens. It is
   * a balanced tree of nodes with one pack each, so that a count or a rank is found in few steps.
   */
  public int join(IntList parts) {
    if (parts.size() == 1) {
      return parts.getInt(0);
    }
    int left = join(parts.subList(0, parts.size() / 2));
    int right = join(parts.subList(parts.size() / 2, parts.size()));
    int start = nodes[NODE_WIDTH * left + 1];
    int node = node(Network.ROOT, start, nodes[NODE_WIDTH * right + 2]);
    pack(node, JOIN, left, right);
    return node;
  }

  /** A node over a span with the packs of some sealed nodes, which have one state. */
  public int union(IntList members, int start, int end) {
    int union = node(nodes[NODE_WIDTH * members.getInt(0)], start, end);
    for (int member : members) {
      for (int at = nodes[NODE_WIDTH * member + 3]; at < nodes[NODE_WIDTH * member + 4]; at++) {
        pack(union, packs.first(at), packs.second(at), packs.third(at));
      }
    }
    return union;
  }

  /** Adds a pack to a node of the open batch. */
  public void pack(int node, int transition, int left, int right) {
    int at = openSize;
    openSize += LOOSE_WIDTH;
    open = IntArrays.grow(open, openSize);
    open[at] = node;
    open[at + 1] = transition;
    open[at + 2] = left;
    open[at + 3] = right;
  }

  /** Ends the batch, and groups its packs by node with a counting sort. */
  public void seal() {
    checkLimits();
    for (int i = 0; i < openSize; i += LOOSE_WIDTH) {
      nodes[NODE_WIDTH * open[i] + 4]++;
    }
    int next = packs.extend(openSize / LOOSE_WIDTH);
    for (int node = firstOpenNode; node < nodeCount; node++) {
      int count = nodes[NODE_WIDTH * node + 4];
      nodes[NODE_WIDTH * node + 3] = next;
      nodes[NODE_WIDTH * node + 4] = next;
      next += count;
    }
    for (int i = 0; i < openSize; i += LOOSE_WIDTH) {
      packs.set(nodes[NODE_WIDTH * open[i] + 4]++, open[i + 1], open[i + 2], open[i + 3]);
    }
    openSize = 0;
    firstOpenNode = nodeCount;
  }

  /** Holds the forest so far to the limit on memory, and notices an interrupt. */
  public void checkLimits() {
    Interrupts.check();
    network
        .model()
        .limits()
        .checkMemory(
            packs.bytes() + Meter.GROWING_INT * ((long) NODE_WIDTH * nodeCount + openSize));
  }

  /** The states of the nodes of the open batch. */
  public IntList openStates() {
    IntList states = new IntArrayList();
    for (int node = firstOpenNode; node < nodeCount; node++) {
      states.add(nodes[NODE_WIDTH * node]);
    }
    return states;
  }

  public PackedForest build(int root) {
    seal();
    return new PackedForest(network, nodes, nodeCount, packs, root, null);
  }
}

package dev.thicket.internal.forest;

import static dev.thicket.internal.forest.PackedForest.NODE_WIDTH;
import static dev.thicket.internal.forest.PackedForest.NONE;
import static dev.thicket.internal.forest.PackedForest.PACK_WIDTH;

import dev.thicket.internal.rtn.Network;
import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.Transition;
import dev.thicket.internal.util.Interrupts;
import dev.thicket.internal.util.Meter;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Builds a {@link PackedForest} in batches: nodes are made, given packs in any order, and then
 * {@linkplain #seal sealed}. The caller makes one node for each state and span, and no pack twice.
 */
public final class ForestBuilder {
  private final Network network;
  private final Nulling nulling;
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList packs = new IntArrayList();
  private final Int2IntMap emptyNodes = new Int2IntOpenHashMap();

  /** The packs of the open batch, each led by its node. */
  private final IntArrayList open = new IntArrayList();

  private int firstOpenNode;

  public ForestBuilder(Network network) {
    this.network = network;
    nulling = network.nulling();
  }

  /** A new node for a span that is not empty. */
  public int node(int state, int start, int end) {
    int node = nodeCount();
    nodes.add(state);
    nodes.add(start);
    nodes.add(end);
    nodes.add(0);
    nodes.add(0);
    return node;
  }

  /** The node for all null derivations of a nullable state, with its packs. */
  public int emptyNode(int state) {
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

  /** Adds a pack to a node of the open batch. */
  public void pack(int node, int transition, int left, int right) {
    open.add(node);
    open.add(transition);
    open.add(left);
    open.add(right);
  }

  /** Ends the batch, and groups its packs by node with a counting sort. */
  public void seal() {
    Interrupts.check();
    network
        .model()
        .limits()
        .checkMemory(Meter.GROWING_INT * ((long) nodes.size() + packs.size() + open.size()));
    int[] table = nodes.elements();
    int[] loose = open.elements();
    for (int i = 0; i < open.size(); i += PACK_WIDTH + 1) {
      table[NODE_WIDTH * loose[i] + 4]++;
    }
    int next = packs.size() / PACK_WIDTH;
    for (int node = firstOpenNode; node < nodeCount(); node++) {
      int count = table[NODE_WIDTH * node + 4];
      table[NODE_WIDTH * node + 3] = next;
      table[NODE_WIDTH * node + 4] = next;
      next += count;
    }
    packs.addElements(packs.size(), loose, 0, PACK_WIDTH * next - packs.size()); // Makes room.
    int[] sorted = packs.elements();
    for (int i = 0; i < open.size(); i += PACK_WIDTH + 1) {
      int at = PACK_WIDTH * table[NODE_WIDTH * loose[i] + 4]++;
      sorted[at] = loose[i + 1];
      sorted[at + 1] = loose[i + 2];
      sorted[at + 2] = loose[i + 3];
    }
    open.clear();
    firstOpenNode = nodeCount();
  }

  public PackedForest build(int root) {
    seal();
    return new PackedForest(network, nodes.elements(), nodeCount(), packs.elements(), root);
  }

  private int nodeCount() {
    return nodes.size() / NODE_WIDTH;
  }
}

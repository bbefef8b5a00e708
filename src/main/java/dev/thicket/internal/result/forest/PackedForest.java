package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A shared packed parse forest over the states of a network.
 *
 * <p>A <i>node</i> is all derivations of a span of tokens from a state. Each of its <i>packs</i> is
 * one way to begin: a transition, with a {@link #left} node for the callee of a call, and a {@link
 * #right} node for the target of a call or a shift. A node's packs are numbered consecutively. The
 * nodes for the empty span have no position, and serve for all. Nodes of equal span may form
 * cycles. Some nodes may be out of reach of the root.
 */
public final class PackedForest {
  /** No node, and the position of a node for the empty span. */
  public static final int NONE = -1;

  /** The integers in a node: state, first token, the token after its last, first pack, end pack. */
  static final int NODE_WIDTH = 5;

  private static final int CHECK_INTERVAL = 1 << 12;

  private final Network network;
  private final int[] nodes;

  /** Transition, left node, right node. */
  private final Triples packs;

  private final int nodeCount;
  private final int root;

  PackedForest(Network network, int[] nodes, int nodeCount, Triples packs, int root) {
    this.network = network;
    this.nodes = nodes;
    this.nodeCount = nodeCount;
    this.packs = packs;
    this.root = root;
  }

  public Network network() {
    return network;
  }

  /** The node of the start rule over the whole input. */
  public int root() {
    return root;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int state(int node) {
    return nodes[NODE_WIDTH * node];
  }

  public int start(int node) {
    return nodes[NODE_WIDTH * node + 1];
  }

  public int end(int node) {
    return nodes[NODE_WIDTH * node + 2];
  }

  /** The number of tokens that a node covers. */
  public int length(int node) {
    return end(node) - start(node);
  }

  public int firstPack(int node) {
    return nodes[NODE_WIDTH * node + 3];
  }

  public int endPack(int node) {
    return nodes[NODE_WIDTH * node + 4];
  }

  public int transitionId(int pack) {
    return packs.first(pack);
  }

  public Transition transition(int pack) {
    return network.transition(transitionId(pack));
  }

  /** Adds a pack's transition to a derivation, which can be far larger than the forest. */
  void extend(IntList derivation, int pack) {
    derivation.add(transitionId(pack));
    if (derivation.size() % CHECK_INTERVAL == 0) {
      Interrupts.check();
      network.model().limits().checkMemory((long) Meter.GROWING_INT * derivation.size());
    }
  }

  public int left(int pack) {
    return packs.second(pack);
  }

  public int right(int pack) {
    return packs.third(pack);
  }
}

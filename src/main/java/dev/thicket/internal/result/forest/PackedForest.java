package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A {@link Hypergraph} that stores its packs. Those of a node are numbered consecutively. */
public final class PackedForest implements Hypergraph {
  /** The integers in a node: state, first token, the token after its last, first pack, end pack. */
  static final int NODE_WIDTH = 5;

  private final Network network;
  private final int[] nodes;

  /** Transition, left node, right node. */
  private final Triples packs;

  private final int nodeCount;
  private final int root;
  private final @Nullable TokenLattice lattice;
  private final Lazy<Components> components = new Lazy<>(() -> Components.of(this));

  PackedForest(
      Network network,
      int[] nodes,
      int nodeCount,
      Triples packs,
      int root,
      @Nullable TokenLattice lattice) {
    this.network = network;
    this.nodes = nodes;
    this.nodeCount = nodeCount;
    this.packs = packs;
    this.root = root;
    this.lattice = lattice;
  }

  /** This forest with the positions of a lattice in place of the indices of tokens. */
  public PackedForest over(@Nullable TokenLattice positions) {
    return new PackedForest(network, nodes, nodeCount, packs, root, positions);
  }

  @Override
  public @Nullable TokenLattice lattice() {
    return lattice;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public int root() {
    return root;
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public int state(int node) {
    return nodes[NODE_WIDTH * node];
  }

  @Override
  public int start(int node) {
    return nodes[NODE_WIDTH * node + 1];
  }

  @Override
  public int end(int node) {
    return nodes[NODE_WIDTH * node + 2];
  }

  @Override
  public void addPacks(int node, Packs list) {
    for (int pack = firstPack(node); pack < endPack(node); pack++) {
      list.add(transitionId(pack), left(pack), right(pack));
    }
  }

  @Override
  public Components components() {
    return components.get();
  }

  /** A copy of what one node reaches, so that work on it does not cost as the whole forest does. */
  public PackedForest under(int top) {
    ForestBuilder copy = new ForestBuilder(network);
    Int2IntMap copies = new Int2IntOpenHashMap();
    copies.put(NONE, NONE);
    IntArrayList unpacked = new IntArrayList();
    IntUnaryOperator copier =
        node -> {
          unpacked.add(node);
          return copy.node(state(node), start(node), end(node));
        };
    int copiedTop = copies.computeIfAbsent(top, copier);
    while (!unpacked.isEmpty()) {
      int node = unpacked.popInt();
      for (int pack = firstPack(node); pack < endPack(node); pack++) {
        copy.pack(
            copies.get(node),
            transitionId(pack),
            copies.computeIfAbsent(left(pack), copier),
            copies.computeIfAbsent(right(pack), copier));
      }
    }
    return copy.build(copiedTop).over(lattice);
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
  void extend(IntList derivation, int node, int pack) {
    extend(derivation, node, transitionId(pack), right(pack));
  }

  public int left(int pack) {
    return packs.second(pack);
  }

  public int right(int pack) {
    return packs.third(pack);
  }
}

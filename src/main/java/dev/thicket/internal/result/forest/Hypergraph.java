package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The derivations of an input, shared.
 *
 * <p>A <i>node</i> is all derivations of a span of tokens from a state of a network. Each of its
 * <i>packs</i> is one way to begin: a transition, with a <i>left</i> node for the callee of a call,
 * and a <i>right</i> node for the target of a call or a shift. The nodes for the empty span have no
 * position, and serve for all. Nodes of equal span may form cycles. Some nodes may be out of reach
 * of the root.
 *
 * <p>A {@link PackedForest} stores its packs, of which there may be cubically many. A table of
 * spans finds them again each time.
 */
public interface Hypergraph {
  /** No node, and the position of a node for the empty span. */
  int NONE = -1;

  Network network();

  int root();

  /** A bound on the numbers of the nodes. */
  int nodeCount();

  int state(int node);

  /** The index of a node's first token. */
  int start(int node);

  /** The index of the token after a node's last. */
  int end(int node);

  /** The number of tokens that a node covers. */
  default int length(int node) {
    return end(node) - start(node);
  }

  /**
   * The lattice whose positions stand in for the indices of tokens, if the input has several cuts.
   * A shift may then cover more than one.
   */
  default @Nullable TokenLattice lattice() {
    return null;
  }

  /** Where the token ends that a pack of a node shifts, given the pack's right node. */
  default int shiftEnd(int node, int right) {
    return end(node) - length(right);
  }

  /**
   * Adds a pack of a node to a derivation: its transition, and for a shift over a {@link #lattice}
   * the positions before and after the token.
   */
  default void extend(IntList derivation, int node, int transition, int right) {
    TreeWriter.extend(network(), derivation, transition);
    if (lattice() != null && network().transition(transition).isShift()) {
      TreeWriter.extend(network(), derivation, start(node));
      TreeWriter.extend(network(), derivation, shiftEnd(node, right));
    }
  }

  /** Adds a node's packs to a list, in no particular order. Call {@link Packs#load} instead. */
  void addPacks(int node, Packs packs);

  /** The nodes that the root reaches, in order. */
  Components components();
}

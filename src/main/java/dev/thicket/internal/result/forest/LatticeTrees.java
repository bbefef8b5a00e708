package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Turns a derivation over a lattice into a tree, whose tokens are those of its own cut. */
public final class LatticeTrees {
  private LatticeTrees() {}

  /**
   * The tree of a derivation, as {@link Hypergraph#extend} lists it.
   *
   * @param position where the derivation stands if it has no tokens
   */
  public static FlatTree write(
      Network network,
      NodeShapes shapes,
      Source source,
      TokenLattice lattice,
      IntList derivation,
      int position) {
    IntList transitions = new IntArrayList();
    IntList types = new IntArrayList();
    List<Gap> gaps = new ArrayList<>();
    int last = position == 0 ? Math.max(0, lattice.emptyReading()) : position;
    for (int i = 0; i < derivation.size(); i++) {
      Transition transition = network.transition(derivation.getInt(i));
      transitions.add(transition.id());
      if (transition.isShift()) {
        types.add(transition.symbol());
        gaps.add(lattice.gap(derivation.getInt(++i)));
        last = derivation.getInt(++i);
      }
    }
    gaps.add(lattice.gap(last));
    types.add(Lexicon.END);
    Tokens tokens = Gap.tokensAfter(gaps, types, lattice.gap(last).to());
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    return TreeWriter.write(network, transitions, 0, out);
  }
}

package dev.thicket.internal.result.forest;

import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Graft;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes the trees of an input from its preferred tree, by replacing the nodes that hold some of its
 * ambiguous parts. Only those nodes are packed.
 *
 * <p>What a part leaves in a tree depends on its context, which may inline it or give it a field.
 * So it is the smallest node <i>around</i> a part that is replaced: that node is in every tree, and
 * nothing outside it depends on its children.
 */
public final class Variants {
  private final ForestGrammar grammar;
  private final ForestInput input;
  private final Graft graft;
  private final List<Part> bodies = new ArrayList<>();
  private final Derivations derivations;

  private Variants(ForestGrammar grammar, ForestInput input, Graft graft, AmbiguousParts all) {
    this.grammar = grammar;
    this.input = input;
    this.graft = graft;
    for (int i = 0; i < graft.size(); i++) {
      bodies.add(new Part(grammar.firstState(graft.production(i)), graft.start(i), graft.end(i)));
    }
    derivations =
        new Derivations(all.pack(bodies), grammar.shapes(), input.source(), input.tokens());
  }

  /**
   * The variants in the last {@code count} parts, and in any others that share a node with those.
   * Empty if a part has no node around it.
   */
  public static Optional<Variants> of(
      ForestGrammar grammar, ForestInput input, FlatTree preferred, AmbiguousParts all, int count) {
    Graft graft = new Graft(preferred);
    for (Part part : all.parts().subList(all.parts().size() - count, all.parts().size())) {
      if (!graft.replaceAround(part.start(), part.end())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Variants(grammar, input, graft, all));
  }

  /**
   * The derivations of the replaced nodes together. The last parts of an input are the least
   * significant in the number of a tree, so a variant has the same number here as among all trees.
   */
  public Derivations derivations() {
    return derivations;
  }

  /** The whole tree for one of the {@link #derivations}. */
  public FlatTree write(IntList derivation) {
    int length = 0;
    for (Part body : bodies) {
      length += body.end() - body.start();
    }
    TreeBuilder out = TreeBuilder.of(grammar.shapes(), input.source(), input.tokens(), length);
    TreeWriter writer = new TreeWriter(grammar.network(), derivation, out);
    for (int i = 0; i < bodies.size(); i++) {
      Part body = bodies.get(i);
      int mark = out.mark();
      writer.writeNext(body.start());
      out.add(graft.production(i), mark, body.start(), body.end());
    }
    return graft.with(out.build(), input.tokens());
  }
}

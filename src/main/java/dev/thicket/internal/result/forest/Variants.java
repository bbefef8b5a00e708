package dev.thicket.internal.result.forest;

import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Graft;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * Makes the trees of an input from its preferred tree, by replacing what some of its ambiguous
 * parts leave in it. Only those parts are packed. Their calls must be {@link GraftPoints}.
 */
public final class Variants {
  private final ForestGrammar grammar;
  private final ForestInput input;
  private final List<Part> parts;
  private final Graft graft;
  private final Derivations derivations;

  /** The variants in the last {@code count} parts. */
  public Variants(
      ForestGrammar grammar, ForestInput input, FlatTree preferred, AmbiguousParts all, int count) {
    this.grammar = grammar;
    this.input = input;
    parts = all.parts().subList(all.parts().size() - count, all.parts().size());
    graft =
        new Graft(
            preferred,
            parts.stream().mapToInt(Part::start).toArray(),
            parts.stream().mapToInt(Part::end).toArray());
    derivations =
        new Derivations(all.pack(parts), grammar.shapes(), input.source(), input.tokens());
  }

  /** The number of parts that vary. */
  public int count() {
    return parts.size();
  }

  /**
   * The derivations of the parts together. The last parts of an input are the least significant in
   * the number of a tree, so a variant has the same number here as among all trees.
   */
  public Derivations derivations() {
    return derivations;
  }

  /** The whole tree for one of the {@link #derivations}. */
  public FlatTree write(IntList derivation) {
    TreeBuilder out =
        TreeBuilder.of(grammar.shapes(), input.source(), input.tokens(), derivation.size() / 4);
    TreeWriter writer = new TreeWriter(grammar.network(), derivation, out);
    int[] marks = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      writer.writeNext(part.start());
      TreeWriter.endCall(part.call(), marks[i], part.start(), part.end(), out);
      marks[i + 1] = out.mark();
    }
    return graft.with(out.build(), marks, input.tokens());
  }
}

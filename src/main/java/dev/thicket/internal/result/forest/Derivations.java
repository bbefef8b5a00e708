package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts and numbers the trees of a packed forest. Each analysis is made when first needed. It is
 * safe to share between threads.
 */
public final class Derivations {
  private final PackedForest forest;
  private final NodeShapes shapes;
  private final Source source;
  private final Tokens tokens;
  private final Lazy<Counts> counts;
  private final Lazy<Preference> preference;

  public Derivations(PackedForest forest, NodeShapes shapes, Source source, Tokens tokens) {
    this.forest = forest;
    this.shapes = shapes;
    this.source = source;
    this.tokens = tokens;
    counts = new Lazy<>(() -> new Counts(forest));
    preference = new Lazy<>(() -> new Preference(forest, forest.components()));
  }

  public PackedForest forest() {
    return forest;
  }

  public Lexicon lexicon() {
    return forest.network().model().lexicon();
  }

  public Source source() {
    return source;
  }

  public Tokens tokens() {
    return tokens;
  }

  /** The number of trees, or null if it is infinite. */
  public @Nullable BigInteger count() {
    return counts.get().ofNode(forest.root());
  }

  /** The preferred tree, where the forest is that of the whole input. */
  public FlatTree preferred() {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    return TreeWriter.write(forest.network(), derivation(BigInteger.ZERO), 0, out);
  }

  /** The transitions of the preferred tree of a forest. */
  public static IntList preferred(PackedForest forest) {
    return new Preference(forest, forest.components()).derivation(forest.root());
  }

  /** The transitions of the tree with a number below the count. The preferred tree has 0. */
  public IntList derivation(BigInteger number) {
    return number.signum() == 0
        ? preference.get().derivation(forest.root())
        : new DerivationNumbering(forest, counts.get(), preference.get())
            .derivation(forest.root(), number);
  }
}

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
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trees under one node of a packed forest, and the way in to this package. Each analysis is
 * made when first needed. It is safe to share between threads.
 */
public final class Derivations {
  private final PackedForest forest;
  private final AmbiguousNodes.Place top;
  private final NodeShapes shapes;
  private final Source source;
  private final Tokens tokens;
  private final Lazy<Components> components;
  private final Lazy<Counts> counts;
  private final Lazy<Preference> preference;

  /** The trees of the whole input. */
  public Derivations(PackedForest forest, NodeShapes shapes, Source source, Tokens tokens) {
    this.forest = forest;
    this.shapes = shapes;
    this.source = source;
    this.tokens = tokens;
    top = new AmbiguousNodes.Place(forest.root(), 0);
    components = new Lazy<>(() -> new Components(forest, forest.root()));
    counts = new Lazy<>(() -> new Counts(forest, components.get()));
    preference = new Lazy<>(() -> new Preference(forest, components.get()));
  }

  private Derivations(Derivations whole, AmbiguousNodes.Place top, NodeShapes shapes) {
    this.top = top;
    this.shapes = shapes;
    forest = whole.forest;
    source = whole.source;
    tokens = whole.tokens;
    components = new Lazy<>(() -> new Components(forest, top.node()));
    counts = whole.counts;
    preference = whole.preference;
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
    return counts.get().ofNode(top.node());
  }

  public FlatTree preferred() {
    return write(preference.get().derivation(top.node()));
  }

  /** The tree with a positive number below the count; {@link #preferred} has the number 0. */
  public FlatTree tree(BigInteger number) {
    return write(
        new DerivationNumbering(forest, counts.get(), preference.get())
            .derivation(top.node(), number));
  }

  /** Up to {@code k} trees, by descending product of weights. */
  public List<FlatTree> best(int k) {
    return BestDerivations.of(forest, components.get(), top.node(), k).stream()
        .map(this::write)
        .toList();
  }

  public <T> T evaluate(Algebra<T> algebra) {
    return Evaluation.of(forest, components.get(), top.node(), algebra);
  }

  /** The smallest ambiguous spans, whose trees show every rule. */
  public List<Derivations> ambiguities() {
    NodeShapes unabridged = NodeShapes.unabridged(forest.network().model());
    return AmbiguousNodes.of(forest, components.get(), top).stream()
        .map(place -> new Derivations(this, place, unabridged))
        .toList();
  }

  private FlatTree write(IntList derivation) {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, forest.length(top.node()));
    return TreeWriter.write(forest.network(), derivation, top.start(), out);
  }
}

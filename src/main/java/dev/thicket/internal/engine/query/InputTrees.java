package dev.thicket.internal.engine.query;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.result.forest.AmbiguousNodes;
import dev.thicket.internal.result.forest.AmbiguousParts;
import dev.thicket.internal.result.forest.Counts;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.GraftPoints;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.LatticeTrees;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.forest.TreeWriter;
import dev.thicket.internal.result.forest.Variants;
import dev.thicket.internal.result.span.DenseValues;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Evaluation;
import dev.thicket.internal.result.value.TreeEvaluation;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The trees of an input, or of one ambiguous span of it. Each analysis is made when first needed,
 * and it is safe to share between threads.
 *
 * <p>There are four ways to an answer, and the first that applies is taken: the engine's own quick
 * one; a table of spans, if the input is dense; the packed forest of its ambiguous parts; and the
 * packed forest of it all. They differ in cost only.
 */
public final class InputTrees {
  /**
   * The fewest parts that are packed for a numbered tree. They give the first 16 trees at least.
   */
  private static final int FEWEST_PARTS = 4;

  final Parses parses;
  final ForestInput input;

  private final int start;
  private final ForestGrammar grammar;
  private final NodeShapes shapes;
  private final Lazy<Derivations> whole;
  private final Lazy<Optional<BigInteger>> count = new Lazy<>(this::findCount);
  private final Lazy<FlatTree> preferred = new Lazy<>(this::findPreferred);
  private final Lazy<Optional<AmbiguousParts>> parts;

  /** The ambiguous parts that are {@link GraftPoints}. Some may be larger than those above. */
  private final Lazy<Optional<AmbiguousParts>> graftedParts;

  private final Lazy<Optional<DenseValues>> dense;
  private volatile @Nullable Variants variants;

  /** The trees of a whole input. */
  public InputTrees(Parses parses, ForestGrammar grammar, ForestInput input) {
    this(parses, grammar, input, grammar.shapes(), 0);
  }

  InputTrees(
      Parses parses, ForestGrammar grammar, ForestInput input, NodeShapes shapes, int start) {
    this.parses = parses;
    this.grammar = grammar;
    this.input = input;
    this.shapes = shapes;
    this.start = start;
    whole = new Lazy<>(() -> derivations(parses.pack()));
    parts = new Lazy<>(parses::ambiguousParts);
    graftedParts =
        new Lazy<>(() -> parts.get().flatMap(all -> all.atCalls(GraftPoints.of(grammar))));
    dense = new Lazy<>(() -> parses.isDense() ? DenseValues.of(grammar, input) : Optional.empty());
  }

  public ForestInput input() {
    return input;
  }

  /** The token at which the trees begin. */
  public int start() {
    return start;
  }

  /** The packed forest of all trees. */
  public Derivations whole() {
    return whole.get();
  }

  /** The number of trees; empty if it is infinite. */
  public Optional<BigInteger> count() {
    return count.get();
  }

  private Optional<BigInteger> findCount() {
    Optional<BigInteger> quick = parses.quickCount();
    if (quick.isPresent()) {
      return quick;
    }
    Optional<Hypergraph> smaller = dense().map(DenseValues::graph).or(this::packedParts);
    return Optional.ofNullable(
        smaller.isPresent()
            ? new Counts(smaller.get()).ofNode(smaller.get().root())
            : whole().count());
  }

  /** Whether there is a tree with a number. */
  public boolean has(BigInteger number) {
    return number.signum() == 0
        || (number.signum() > 0 && count().map(all -> number.compareTo(all) < 0).orElse(true));
  }

  /** The tree with a number that it {@link #has}. The preferred one has 0. */
  public FlatTree tree(BigInteger number) {
    if (number.signum() == 0) {
      return preferred.get();
    }
    // Each part has two derivations at least, so a number of n bits differs from 0 in the last n.
    return count()
        .flatMap(finite -> variants(number.bitLength()))
        .map(some -> some.write(some.derivations().derivation(number)))
        .orElseGet(() -> write(whole().derivation(number)));
  }

  private FlatTree findPreferred() {
    return parses.quickPreferred().orElseGet(() -> write(whole().derivation(BigInteger.ZERO)));
  }

  /** The smallest ambiguous spans, in the order of the input. */
  public List<AmbiguousSpan> ambiguities() {
    if (isKnownUnambiguous()) {
      return List.of();
    }
    PackedForest forest = packedParts().orElseGet(() -> whole().forest());
    List<AmbiguousSpan> spans = new ArrayList<>();
    for (AmbiguousNodes.Place place : AmbiguousNodes.of(forest, start)) {
      spans.add(new AmbiguousSpan(grammar, input, forest, place));
    }
    return spans;
  }

  /** The sum over all trees of their values. */
  public <T> T evaluate(Constants<T> constants) {
    Optional<T> quick =
        parses
            .onlyTree()
            .map(tree -> TreeEvaluation.of(tree, constants, input))
            .or(
                () ->
                    constants.seesSpans() ? Optional.empty() : parses.quickValue(constants, input));
    return quick.orElseGet(() -> evaluateOnGraph(constants));
  }

  <T> T evaluateOnGraph(Constants<T> constants) {
    Hypergraph graph = graph();
    return Evaluation.of(graph, constants, input, start).value(graph.root());
  }

  /** Whether the engine can tell, with no packed forest, that there is one tree. */
  boolean isKnownUnambiguous() {
    return parts
        .get()
        .map(found -> found.parts().isEmpty())
        .orElseGet(() -> parses.quickCount().equals(Optional.of(BigInteger.ONE)));
  }

  Optional<DenseValues> dense() {
    return dense.get();
  }

  /** All derivations, in the form that takes the least memory. */
  Hypergraph graph() {
    return dense().map(DenseValues::graph).orElseGet(() -> whole().forest());
  }

  /** The variants in so many of the last ambiguous parts at least, or in all. */
  Optional<Variants> variants(int wanted) {
    AmbiguousParts all = graftedParts.get().orElse(null);
    Variants known = variants;
    int count = known == null ? 0 : known.count();
    if (all != null && count < Math.min(wanted, all.parts().size())) {
      int more = Math.min(all.parts().size(), Math.max(wanted, FEWEST_PARTS + 2 * count));
      known = new Variants(grammar, input, preferred.get(), all, more);
      variants = known;
    }
    return Optional.ofNullable(known);
  }

  private Optional<PackedForest> packedParts() {
    return parts.get().filter(all -> !all.parts().isEmpty()).map(all -> all.pack(all.parts()));
  }

  /** The tree of a derivation of the whole. */
  FlatTree write(IntList derivation) {
    Network network = grammar.network();
    TokenLattice lattice = input.lattice();
    if (lattice != null) {
      return LatticeTrees.write(network, shapes, input.source(), lattice, derivation, start);
    }
    TreeBuilder out = TreeBuilder.of(shapes, input.source(), input.tokens(), derivation.size() / 4);
    for (int i = 0, token = start; input.choices() != null && i < derivation.size(); i++) {
      Transition transition = network.transition(derivation.getInt(i));
      if (transition.isShift()) {
        out.setRole(token++, transition.shownAs(), Step.NO_FIELD);
      }
    }
    return TreeWriter.write(network, derivation, start, out);
  }

  private Derivations derivations(PackedForest forest) {
    return new Derivations(forest, shapes, input.source(), input.tokens());
  }
}

package dev.thicket.internal.engine.query;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Variants;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.value.BestDerivations;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.InsideValues;
import dev.thicket.internal.result.value.KBest;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.OutsideValues;
import dev.thicket.internal.result.value.TreeEvaluation;
import dev.thicket.internal.result.value.ViterbiPass;
import dev.thicket.internal.result.value.WeightedSampler;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * The questions about {@link InputTrees} whose answers depend on weights. It is safe to share
 * between threads.
 *
 * <p>Each throws {@code ArithmeticException} if it reads a negative weight of some tree as a
 * factor.
 */
public final class WeightedTrees {
  /** Where samples are drawn from, and how a derivation there becomes a tree. */
  private record Urn(InsideValues inside, Function<IntList, FlatTree> writer) {}

  private final InputTrees trees;
  private final Weighting weighting;
  private final ForestInput input;
  private final Lazy<Urn> urn = new Lazy<>(this::makeUrn);

  public WeightedTrees(InputTrees trees, Weighting weighting) {
    this.trees = trees;
    this.weighting = weighting;
    input = trees.input;
  }

  public double value(Numeric numeric) {
    Constants<Double> constants = weighting.constants(numeric);
    Parses parses = trees.parses;
    return parses
        .onlyTree()
        .map(tree -> TreeEvaluation.ofNumbers(tree, numeric, constants))
        .or(() -> parses.quickNumber(numeric, constants))
        .or(() -> trees.dense().flatMap(dense -> dense.value(numeric, weighting)))
        .orElseGet(() -> trees.evaluateOnGraph(constants));
  }

  /**
   * Up to {@code k} trees by descending product of weights. Of two that tie, the smaller is first.
   */
  public List<FlatTree> best(int k) {
    KBest.check(k);
    if (!weighting.hasNegative(input)) { // Otherwise each weight of each tree is read.
      Optional<IntList> first = k == 1 ? trees.parses.quickBest(weighting) : Optional.empty();
      if (first.isPresent()) {
        return List.of(trees.write(first.get()));
      } else if (trees.isKnownUnambiguous()) {
        return List.of(trees.tree(BigInteger.ZERO));
      }
      Variants variants = trees.variants(Integer.MAX_VALUE).orElse(null);
      if (variants != null) {
        return best(k, variants.derivations().forest()).stream().map(variants::write).toList();
      }
    }
    // A table lacks the trees of weight zero, which are wanted if there are too few others.
    List<IntList> derivations =
        trees
            .dense()
            .flatMap(dense -> dense.best(weighting))
            .map(scores -> new BestDerivations(scores, weighting, input).first(k))
            .filter(found -> found.size() == k)
            .orElseGet(() -> best(k, trees.graph()));
    return derivations.stream().map(trees::write).toList();
  }

  private List<IntList> best(int k, Hypergraph graph) {
    return new BestDerivations(new ViterbiPass(graph, weighting, input), weighting, input).first(k);
  }

  /** A random tree, with a probability in proportion to its product of weights. */
  public FlatTree sample(RandomGenerator random) {
    return urn.get().writer.apply(WeightedSampler.draw(urn.get().inside, random));
  }

  private Urn makeUrn() {
    Variants variants = trees.variants(Integer.MAX_VALUE).orElse(null);
    if (variants == null) {
      return new Urn(inside(), trees::write);
    }
    checkTotal(value(Numeric.LOG_INSIDE));
    Hypergraph parts = variants.derivations().forest();
    return new Urn(InsideValues.of(parts, weighting, input, 0), variants::write);
  }

  public OutsideValues outside() {
    return new OutsideValues(inside(), input);
  }

  private InsideValues inside() {
    InsideValues inside =
        trees
            .dense()
            .flatMap(dense -> dense.inside(weighting))
            .orElseGet(() -> InsideValues.of(trees.graph(), weighting, input, trees.start()));
    checkTotal(inside.logTotal());
    return inside;
  }

  private static void checkTotal(double log) {
    if (log == Double.NEGATIVE_INFINITY) {
      throw new ArithmeticException("the trees have no probabilities: each has a weight of 0");
    } else if (log == Double.POSITIVE_INFINITY) {
      throw new ArithmeticException(
          "the trees have no probabilities: a cycle of rules makes the sum of their weights infinite");
    }
  }
}

package dev.thicket.internal.result.value;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;

/** For each node of a {@link Hypergraph}, the sum over its derivations of their weights. */
public interface InsideValues {
  Hypergraph graph();

  /** The logarithm of the root's sum. */
  double logTotal();

  /** The share of a node's sum that one of its packs has, where that sum is positive. */
  double share(int node, Transition transition, int left, int right);

  /**
   * The sums of any graph, kept as logarithms.
   *
   * @param start the token at which the root begins
   * @throws ArithmeticException if a weight is negative
   */
  static InsideValues of(Hypergraph graph, Weighting weighting, ForestInput input, int start) {
    Constants<Double> constants = weighting.constants(Numeric.LOG_INSIDE);
    Evaluation<Double> logs = Evaluation.of(graph, constants, input, start);
    return new InsideValues() {
      @Override
      public Hypergraph graph() {
        return graph;
      }

      @Override
      public double logTotal() {
        return logs.value(graph.root());
      }

      @Override
      public double share(int node, Transition transition, int left, int right) {
        double weight = Math.log(weighting.factor(transition, input, graph.start(node)));
        Numeric log = Numeric.LOG_INSIDE;
        double product = log.multiply(weight, log.multiply(logs.value(left), logs.value(right)));
        return Math.exp(product - logs.value(node));
      }
    };
  }
}

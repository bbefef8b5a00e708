package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.value.BestScores;
import dev.thicket.internal.result.value.InsideValues;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.Weighting;
import java.util.Optional;

/**
 * What tables of spans tell of one input. The tables of numbers hold every span, whether or not it
 * is in a tree, and give up at weights that they cannot handle. Then {@link #graph} serves: what is
 * computed on it visits only the nodes of trees.
 */
public final class DenseValues {
  /** A cell's own bytes, and those that a pass over the graph keeps for its node. */
  private static final int CELL_BYTES = 24;

  private final SpanGrammar grammar;
  private final ForestInput input;
  private final Lazy<Hypergraph> graph;

  private DenseValues(ForestGrammar forests, ForestInput input) {
    this.input = input;
    grammar = SpanGrammar.of(forests);
    graph =
        new Lazy<>(() -> chart(Weighting.declared(forests), Scoring.Kind.PRESENCE).orElseThrow());
  }

  /** Empty if the input is empty, or so long that a table would pass the limit on memory. */
  public static Optional<DenseValues> of(ForestGrammar forests, ForestInput input) {
    double cells =
        (input.length() * (input.length() + 1.0) / 2 + 1) * SpanGrammar.of(forests).width();
    long bytes = forests.model().limits().of(Quota.PARSE_MEMORY);
    boolean fits = input.length() > 0 && cells <= Math.min(bytes / CELL_BYTES, 1 << 30);
    return fits ? Optional.of(new DenseValues(forests, input)) : Optional.empty();
  }

  /** All derivations of the input. */
  public Hypergraph graph() {
    return graph.get();
  }

  public Optional<Double> value(Numeric numeric, Weighting weighting) {
    if (numeric == Numeric.TROPICAL) {
      return chart(weighting, Scoring.Kind.NEGATED_COSTS).map(best -> 0 - best.score(best.root()));
    } else if (numeric == Numeric.LOG_INSIDE) {
      return inside(weighting).map(InsideValues::logTotal);
    }
    return weighting.hasNegative(input)
        ? Optional.empty()
        : chart(weighting, Scoring.Kind.LOGARITHMS).map(best -> Math.exp(best.score(best.root())));
  }

  /** Its graph lacks the derivations with a weight of zero. */
  public Optional<InsideValues> inside(Weighting weighting) {
    return weighting.hasNegative(input)
        ? Optional.empty()
        : InsideChart.of(grammar, input, weighting);
  }

  /** Its graph lacks the derivations with a weight of zero. It is empty if there are no others. */
  public Optional<BestScores> best(Weighting weighting) {
    return weighting.hasNegative(input)
        ? Optional.empty()
        : chart(weighting, Scoring.Kind.ROUNDED_LOGARITHMS)
            .filter(SpanChart::hasRoot)
            .map(chart -> chart);
  }

  private Optional<BestChart> chart(Weighting weighting, Scoring.Kind kind) {
    return BestChart.of(grammar, input, Scoring.of(grammar, weighting, kind));
  }
}

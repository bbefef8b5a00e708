package dev.thicket.internal.result.span;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.span.SpanGrammar.Unit;
import dev.thicket.internal.result.value.BestScores;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.ViterbiPass;
import dev.thicket.internal.result.value.Weighting;
import java.util.Arrays;

/** The scores that a {@link BestChart} adds up, under one weighting. */
final class Scoring {
  /** How weights become scores. A score of minus infinity is no derivation. */
  enum Kind {
    /** Every score is 0, so the table tells which states derive which spans. */
    PRESENCE,
    NEGATED_COSTS,
    LOGARITHMS,

    /** As {@link BestScores} has them. */
    ROUNDED_LOGARITHMS
  }

  /** A table counts transitions in an {@code int}, so it takes no larger tree of the empty span. */
  private static final int MAX_NULL_SIZE = 10_000;

  /** By column: the score and size of its best derivation of the empty span. */
  final double[] nulls;

  final int[] nullSizes;

  /** By unit: what it adds to its child's score and size. */
  final double[] unitScores;

  final int[] unitSizes;

  /** False if some state has no best derivation of the empty span, or a huge one. */
  final boolean isInRange;

  private final Kind kind;
  private final Weighting weighting;

  /** No weight may be negative where the kind takes logarithms. */
  static Scoring of(SpanGrammar grammar, Weighting weighting, Kind kind) {
    return weighting.derived(kind, () -> new Scoring(grammar, weighting, kind));
  }

  private Scoring(SpanGrammar grammar, Weighting weighting, Kind kind) {
    this.kind = kind;
    this.weighting = weighting;
    nulls = new double[grammar.width()];
    nullSizes = new int[nulls.length];
    for (int column = 0; column < nulls.length; column++) {
      int state = grammar.states[column];
      nulls[column] = grammar.isNullable(state) ? nulled(state, column) : Double.NEGATIVE_INFINITY;
    }
    isInRange = Arrays.stream(nulls).allMatch(score -> score < Double.POSITIVE_INFINITY);
    unitScores = new double[grammar.units.size()];
    unitSizes = new int[grammar.units.size()];
    for (int i = 0; i < unitScores.length; i++) {
      Unit unit = grammar.units.get(i);
      int nulled = grammar.columns[unit.nulled()];
      unitScores[i] = ofCall(unit.call()) + nulls[nulled];
      unitSizes[i] = 1 + nullSizes[nulled];
    }
  }

  double ofCall(Transition call) {
    return call.production() == Transition.NONE ? 0 : of(weighting.weight(call.production()));
  }

  /** The score of a weight, which is NaN if there is none. */
  double of(double weight) {
    if (Double.isNaN(weight)) {
      return 0;
    }
    return switch (kind) {
      case PRESENCE -> 0;
      case NEGATED_COSTS -> -weight;
      case LOGARITHMS -> Math.log(weight);
      case ROUNDED_LOGARITHMS -> BestScores.score(weight);
    };
  }

  private double nulled(int state, int column) {
    return switch (kind) {
      case PRESENCE -> 0;
      case NEGATED_COSTS -> of(value(Numeric.TROPICAL, state));
      case LOGARITHMS -> of(value(Numeric.VITERBI, state));
      case ROUNDED_LOGARITHMS -> bestNulled(state, column);
    };
  }

  private double value(Numeric numeric, int state) {
    return numeric.unbox(weighting.constants(numeric).nulled(state));
  }

  private double bestNulled(int state, int column) {
    Hypergraph forest = weighting.grammar().nullForest(state);
    BestScores best;
    try {
      best = new ViterbiPass(forest, weighting, null);
    } catch (ArithmeticException unbounded) {
      return Double.POSITIVE_INFINITY; // That is an error only if the input's trees use the state.
    }
    if (best.size(forest.root()) > MAX_NULL_SIZE) {
      return Double.POSITIVE_INFINITY;
    }
    nullSizes[column] = (int) best.size(forest.root());
    return best.zeros(forest.root()) > 0 ? Double.NEGATIVE_INFINITY : best.score(forest.root());
  }
}

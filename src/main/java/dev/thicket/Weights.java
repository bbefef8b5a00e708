package dev.thicket;

import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A weight for each alternative of one grammar, in place of those in its text. New weights need no
 * new compile, and no new parse: see {@link Forest#withWeights}. This is immutable, and safe to
 * share between threads.
 *
 * <pre>{@code
 * Weights uniform = Weights.of(grammar).with(alternative -> 0.5);
 * Tree best = grammar.forest(text).withWeights(uniform).best(1).get(0);
 * }</pre>
 */
public final class Weights {
  final Weighting weighting;

  private Weights(Weighting weighting) {
    this.weighting = weighting;
  }

  /** The weights that a grammar's text gives. */
  public static Weights of(Grammar grammar) {
    return new Weights(Weighting.declared(grammar.compiled().forests()));
  }

  /**
   * The alternatives that can occur in a tree, rule by rule. The {@link Alternative#weight} of each
   * is the one that it has here.
   */
  public List<Alternative> alternatives() {
    Map<String, Map<Integer, Alternative>> byRule = new LinkedHashMap<>();
    for (int production = 0; production < productionCount(); production++) {
      Alternative alternative = alternative(weighting, production);
      if (alternative != null) {
        byRule
            .computeIfAbsent(alternative.rule(), rule -> new TreeMap<>())
            .put(alternative.index(), alternative);
      }
    }
    return byRule.values().stream().flatMap(rule -> rule.values().stream()).toList();
  }

  /**
   * New weights for the same grammar. The function is called once for each of the {@link
   * #alternatives}, in their order.
   *
   * @throws IllegalArgumentException if it gives a weight that is not a finite number
   */
  public Weights with(ToDoubleFunction<? super Alternative> weight) {
    Object2DoubleMap<Alternative> chosen = new Object2DoubleOpenHashMap<>();
    chosen.defaultReturnValue(Double.NaN);
    for (Alternative alternative : alternatives()) {
      double value = weight.applyAsDouble(alternative);
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "the weight of " + alternative + " must be a finite number, but is " + value);
      }
      chosen.put(alternative, value);
    }
    double[] weights = new double[productionCount()];
    Arrays.setAll(weights, production -> chosen.getDouble(alternative(weighting, production)));
    return new Weights(new Weighting(weighting.grammar(), weights));
  }

  /** The alternative of a production with its weight; null if the author wrote none. */
  static @Nullable Alternative alternative(Weighting weighting, int production) {
    RuleAlternative written = weighting.grammar().alternative(production);
    return written == null ? null : new Alternative(written, weighting.weight(production));
  }

  private int productionCount() {
    return weighting.grammar().model().productions().size();
  }
}

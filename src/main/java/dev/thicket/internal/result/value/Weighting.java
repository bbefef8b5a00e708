package dev.thicket.internal.result.value;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A weight for each production of a grammar, or none, with what has been computed from those
 * weights. It is safe to share between threads.
 */
public final class Weighting {
  /** So many things are kept at most; only lists of the k best come in more kinds. */
  private static final int MAX_DERIVED = 32;

  private final ForestGrammar grammar;

  /** NaN for no weight. */
  private final double[] weights;

  private final boolean hasNegative;
  private final ConcurrentMap<Object, Object> derived = new ConcurrentHashMap<>();

  /** Takes over an array by production, with NaN where there is no weight. */
  public Weighting(ForestGrammar grammar, double[] weights) {
    this.grammar = grammar;
    this.weights = weights;
    boolean negative = false;
    for (double weight : weights) {
      negative |= weight < 0;
    }
    hasNegative = negative;
  }

  /** The weights that a grammar's text gives. */
  public static Weighting declared(ForestGrammar grammar) {
    return grammar.derived(Weighting.class, Weighting::read);
  }

  private static Weighting read(ForestGrammar grammar) {
    double[] weights = new double[grammar.model().productions().size()];
    for (int production = 0; production < weights.length; production++) {
      RuleAlternative written = grammar.alternative(production);
      weights[production] = written == null ? Double.NaN : written.weight().orElse(Double.NaN);
    }
    return new Weighting(grammar, weights);
  }

  public ForestGrammar grammar() {
    return grammar;
  }

  /** Whether some weight is no factor, so that {@link #factor} may throw. */
  public boolean hasNegative(ForestInput input) {
    return hasNegative || (input.choices() != null && input.choices().hasNegativeWeight());
  }

  /** NaN if the production has none. */
  public double weight(int production) {
    return weights[production];
  }

  /** The weight of the production that a transition calls, or else 1. */
  public double factor(Transition transition) {
    int production = transition.production();
    if (production == Transition.NONE) {
      return 1;
    }
    double weight = weights[production];
    if (weight < 0) {
      throw negative(
          weight, Objects.requireNonNull(grammar.alternative(production)).span().place());
    }
    return orOne(weight);
  }

  /**
   * The weight of a transition of a node that starts at a token: its production's or its type's.
   */
  public double factor(Transition transition, ForestInput input, int token) {
    if (!transition.isShift()) {
      return factor(transition);
    }
    double weight = input.weight(token, transition.symbol());
    if (weight < 0) {
      throw negative(weight, place(input, token));
    }
    return orOne(weight);
  }

  static ArithmeticException negative(double weight, String place) {
    return new ArithmeticException(
        place + ": the weight " + weight + " is negative, which only a cost may be");
  }

  private static String place(ForestInput input, int token) {
    return new Span(input.source(), input.startOffset(token), input.startOffset(token)).place();
  }

  private static double orOne(double weight) {
    return Double.isNaN(weight) ? 1 : weight;
  }

  /** The constants of a semiring under these weights, which are kept for later inputs. */
  public <T> Constants<T> constants(WeightAlgebra<T> algebra) {
    return derived(algebra, () -> new Constants<>(grammar, algebra, new ByWeight<>(this, algebra)));
  }

  /** What is computed from these weights and kept. Equal keys must come with makers of one type. */
  @SuppressWarnings("unchecked")
  public <D> D derived(Object key, Supplier<D> maker) {
    Object known = derived.get(key);
    if (known == null) {
      if (derived.size() > MAX_DERIVED) {
        derived.clear();
      }
      known = maker.get(); // It may ask for something else, so this is not computeIfAbsent.
      derived.put(key, known);
    }
    return (D) known;
  }

  private record ByWeight<T>(Weighting weighting, WeightAlgebra<T> algebra)
      implements Valuation<T> {
    @Override
    public @Nullable T alternative(int production, RuleAlternative written) {
      return value(weighting.weight(production), () -> written.span().place());
    }

    @Override
    public @Nullable T token(ForestInput input, int type, int start, int end, double weight) {
      return value(weight, () -> place(input, start));
    }

    private @Nullable T value(double weight, Supplier<String> place) {
      return Double.isNaN(weight) ? null : algebra.read(weight, place);
    }
  }
}

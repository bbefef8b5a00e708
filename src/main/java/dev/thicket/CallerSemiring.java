package dev.thicket;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.value.Algebra;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Valuation;
import dev.thicket.internal.result.value.Weighting;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A caller's semiring as the library sees it. What it does not override is never called. */
final class CallerSemiring<T> implements Algebra<T>, Valuation<T> {
  /**
   * Whether a class overrides {@code token}, {@code alternative} and {@code alternativeAt}. The
   * values are of the JDK's own classes, so that they do not keep this library loaded.
   */
  private static final ClassValue<List<Boolean>> OVERRIDES =
      new ClassValue<>() {
        @Override
        protected List<Boolean> computeValue(Class<?> type) {
          return List.of(
              overrides(type, "token", Token.class),
              overrides(type, "alternative", Alternative.class),
              overrides(type, "alternativeAt", Alternative.class, int.class, int.class));
        }
      };

  private final Semiring<T> semiring;
  private final Weighting weighting;
  private final Lexicon lexicon;
  private final boolean seesTokens;
  private final boolean seesAlternatives;
  private final boolean seesSpans;

  private CallerSemiring(Semiring<T> semiring, Weighting weighting) {
    this.semiring = semiring;
    this.weighting = weighting;
    lexicon = weighting.grammar().model().lexicon();
    List<Boolean> found = OVERRIDES.get(semiring.getClass());
    seesTokens = found.get(0);
    seesAlternatives = found.get(1);
    seesSpans = found.get(2);
  }

  /** New constants, none of which is computed yet. */
  static <T> Constants<T> constants(Semiring<T> semiring, Weighting weighting) {
    CallerSemiring<T> adapter = new CallerSemiring<>(semiring, weighting);
    return new Constants<>(weighting.grammar(), adapter, adapter);
  }

  private static boolean overrides(Class<?> type, String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters).getDeclaringClass() != Semiring.class;
    } catch (NoSuchMethodException stripped) {
      return true; // Calling a method that is not overridden only costs time.
    }
  }

  @Override
  public T zero() {
    return checked(semiring.zero());
  }

  @Override
  public T one() {
    return checked(semiring.one());
  }

  @Override
  public T plus(T a, T b) {
    return checked(semiring.plus(a, b));
  }

  @Override
  public T times(T a, T b) {
    return checked(semiring.times(a, b));
  }

  @Override
  public T star(T value) {
    return checked(semiring.star(value));
  }

  @Override
  public @Nullable T alternative(int production, RuleAlternative written) {
    return seesAlternatives
        ? checked(semiring.alternative(new Alternative(written, weighting.weight(production))))
        : null;
  }

  @Override
  public T alternativeAt(int production, RuleAlternative written, int start, int end) {
    Alternative alternative = new Alternative(written, weighting.weight(production));
    return checked(semiring.alternativeAt(alternative, start, end));
  }

  @Override
  public T token(ForestInput input, int type, int first, int end, double weight) {
    int from = input.startOffset(first);
    Token token = TokenViews.of(lexicon, input.source(), type, from, input.endOffset(first, end));
    return checked(semiring.token(Double.isNaN(weight) ? token : token.withWeight(weight)));
  }

  @Override
  public boolean seesTokens() {
    return seesTokens;
  }

  @Override
  public boolean seesSpans() {
    return seesSpans;
  }

  private T checked(T value) {
    return Objects.requireNonNull(value, "a semiring's values cannot be null");
  }
}

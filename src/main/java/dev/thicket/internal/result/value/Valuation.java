package dev.thicket.internal.result.value;

import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.forest.ForestInput;
import org.jspecify.annotations.Nullable;

/**
 * The values that a semiring gives to alternatives and tokens. Null stands for one, as a factor
 * that can be left out.
 */
public interface Valuation<T> {
  /** The value of the alternative that the author wrote for a production. */
  @Nullable T alternative(int production, RuleAlternative written);

  /**
   * As {@link #alternative}, between two offsets of the text. Asked only if it {@link #seesSpans}.
   */
  default @Nullable T alternativeAt(int production, RuleAlternative written, int start, int end) {
    return alternative(production, written);
  }

  /**
   * The value of a token, which spans several indices if it was split. Asked only if it {@link
   * #seesTokens}, or the input has weights.
   *
   * @param weight NaN if it has none
   */
  @Nullable T token(ForestInput input, int type, int start, int end, double weight);

  default boolean seesTokens() {
    return false;
  }

  default boolean seesSpans() {
    return false;
  }
}

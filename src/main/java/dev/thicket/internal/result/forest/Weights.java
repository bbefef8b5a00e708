package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.model.RuleAlternative;

/** Reads weights as factors, such as probabilities. */
public final class Weights {
  private Weights() {}

  /** An alternative's weight, or 1 if it has none. */
  public static double factor(RuleAlternative alternative) {
    double weight = alternative.weight().orElse(1);
    if (weight < 0) {
      throw new ArithmeticException(
          alternative.span().place()
              + ": the weight "
              + weight
              + " is negative, which only a cost may be");
    }
    return weight;
  }
}

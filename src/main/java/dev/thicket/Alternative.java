package dev.thicket;

import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A top-level alternative of a rule. Those with the same rule name and index are equal. */
@SuppressWarnings("exports")
public final class Alternative {
  private final RuleAlternative written;

  /** NaN if it has none. */
  private final double weight;

  Alternative(RuleAlternative written) {
    this(written, written.weight().orElse(Double.NaN));
  }

  Alternative(RuleAlternative written, double weight) {
    this.written = written;
    this.weight = weight;
  }

  /** The name of its rule. */
  public String rule() {
    return written.rule();
  }

  /** Its place in the rule, from 0. */
  public int index() {
    return written.index();
  }

  /** The name after {@code #}. */
  public Optional<String> label() {
    return Optional.ofNullable(written.label());
  }

  /**
   * The number in square brackets. An alternative that comes from {@link Weights}, or that a forest
   * {@linkplain Forest#withWeights with those} hands to a semiring, has the weight given there.
   */
  public OptionalDouble weight() {
    return Double.isNaN(weight) ? OptionalDouble.empty() : OptionalDouble.of(weight);
  }

  RuleAlternative written() {
    return written;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alternative that
        && index() == that.index()
        && rule().equals(that.rule());
  }

  @Override
  public int hashCode() {
    return 31 * rule().hashCode() + index();
  }

  /**
   * For people: {@code expr #add}, or if it has no label, {@code alternative 2 of expr}, from 1.
   */
  @Override
  public String toString() {
    return label()
        .map(label -> rule() + " #" + label)
        .orElseGet(() -> "alternative " + (index() + 1) + " of " + rule());
  }
}

package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Span;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A top-level alternative of a rule, as its author wrote it.
 *
 * @param index its place in the rule, from 0
 * @param label the name after {@code #}; several alternatives may share one
 */
public record RuleAlternative(
    String rule,
    int index,
    @Nullable String label,
    OptionalDouble weight,
    Expression body,
    List<Attribute.Cap> caps,
    @Nullable Precedence precedence,
    Span span) {
  /** The index of an alternative that {@link #isChain}. */
  public static final int CHAIN = -1;

  /**
   * Whether this is no alternative of the author's, but a left-recursive rule as a loop: an
   * operand, and then operators that each {@linkplain Display#EXTEND extend} it. So it is inlined,
   * always leaves one node, and has no value in a semiring.
   */
  public boolean isChain() {
    return index == CHAIN;
  }
}

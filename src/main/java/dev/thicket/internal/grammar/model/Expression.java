package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The body of an alternative: a regular expression over tokens and rules, its names resolved. */
public sealed interface Expression {
  /** The {@link Repeat#max} of a repetition with no upper bound. */
  int UNBOUNDED = Pattern.UNBOUNDED;

  /**
   * A token of a type, or of any type that {@linkplain TokenType#standsFor stands for} it. {@link
   * Lexicon#END} matches nothing, and only at the end of the input.
   *
   * @param except the stand-ins that this occurrence refuses
   */
  record Terminal(int type, Set<Integer> except, @Nullable String field, Span span)
      implements Expression {}

  /**
   * A tree of a rule.
   *
   * @param rule an index into {@link Definition#rules}
   * @param descends whether LR tables must predict it where it begins, as recursive descent does
   */
  record Reference(
      int rule, List<Attribute.Demand> demands, @Nullable String field, Span span, boolean descends)
      implements Expression {
    /** An occurrence that is not marked for descent. */
    public Reference(int rule, List<Attribute.Demand> demands, @Nullable String field, Span span) {
      this(rule, demands, field, span, false);
    }
  }

  /** The parts one after another; nothing if there are none. */
  record Sequence(List<Expression> parts) implements Expression {}

  /** Any one of the branches, the earlier preferred. */
  record Choice(List<Expression> branches) implements Expression {}

  /**
   * From {@code min} to {@code max} copies of the body.
   *
   * @param max at least {@code min}, or {@link #UNBOUNDED}
   * @param greedy whether taking the body once more is preferred to going on
   */
  record Repeat(Expression body, int min, int max, boolean greedy) implements Expression {
    /** {@code ?} is optional, {@code +} is many and {@code *} is both. */
    public Repeat(Expression body, boolean optional, boolean many, boolean greedy) {
      this(body, optional ? 0 : 1, many ? UNBOUNDED : 1, greedy);
    }

    public boolean optional() {
      return min == 0;
    }

    public boolean many() {
      return max == UNBOUNDED || max > 1;
    }
  }

  /**
   * The references along a path of one arc or more from state 0. Earlier arcs are preferred, and
   * going on is preferred to ending.
   *
   * @param states each state's arcs; none leads to state 0
   */
  record Paths(List<List<Arc>> states) implements Expression {}

  /** A move of {@link Paths}. */
  record Arc(Reference reference, int target) {}
}

package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.reader.regex.CodePointSet;
import java.util.List;

/** A part of an ABNF rule, as it is written. A string is a concatenation of its characters. */
sealed interface AbnfTerm {
  /** The {@link Repetition#max} of a repetition with no upper bound. */
  int UNBOUNDED = Expression.UNBOUNDED;

  Span span();

  /** The terms directly within this one. */
  default List<AbnfTerm> parts() {
    return List.of();
  }

  /** Any one code point of a set. */
  record OneOf(CodePointSet set, Span span) implements AbnfTerm {}

  /** A use of a rule. */
  record RuleName(String name, Span span) implements AbnfTerm {}

  /** A description in words, between angle brackets. */
  record Prose(Span span) implements AbnfTerm {}

  record Concatenation(List<AbnfTerm> parts, Span span) implements AbnfTerm {}

  record Alternation(List<AbnfTerm> parts, Span span) implements AbnfTerm {}

  /** From {@code min} to {@code max} copies, where {@code max} is not 0. An option has 0 or 1. */
  record Repetition(AbnfTerm body, int min, int max, Span span) implements AbnfTerm {
    @Override
    public List<AbnfTerm> parts() {
      return List.of(body);
    }
  }
}

package dev.thicket.internal.notation;

import dev.thicket.internal.model.Pattern;
import dev.thicket.internal.regex.Patterns;
import dev.thicket.internal.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of the body of a rule or of a token, as written. Parentheses leave no trace. */
sealed interface Term {
  /** The terms directly inside this one. */
  default List<Term> children() {
    return List.of();
  }

  /** A term with no other inside. */
  sealed interface Leaf extends Term {
    Span span();

    /** What a message calls this; for a literal or pattern, also the name of its token. */
    String description();
  }

  /** The name of a rule, token or fragment. */
  record Symbol(Name name) implements Leaf {
    @Override
    public Span span() {
      return name.span();
    }

    @Override
    public String description() {
      return name.quoted();
    }
  }

  record Literal(String text, boolean ignoreCase, Span span) implements Leaf {
    Pattern pattern() {
      return Patterns.literal(text, ignoreCase);
    }

    /** Equal for literals that match the same texts, such as {@code 'a'i} and {@code "A"i}. */
    Object key() {
      return ignoreCase && !pattern().equals(Patterns.literal(text, false)) ? pattern() : text;
    }

    @Override
    public String description() {
      return Spelling.literal(text, ignoreCase);
    }
  }

  record Regex(Pattern pattern, String description, Span span) implements Leaf {}

  /** Stands in for something whose error is reported already. */
  record Invalid() implements Term {}

  record Sequence(List<Term> children) implements Term {}

  record Choice(List<Term> children) implements Term {}

  /**
   * {@code ?} is optional, {@code +} is many and {@code *} is both.
   *
   * @param span the operator
   */
  record Repeat(Term body, boolean optional, boolean many, @Nullable Term separator, Span span)
      implements Term {
    @Override
    public List<Term> children() {
      return separator == null ? List.of(body) : List.of(body, separator);
    }
  }

  /** {@code @rule}. */
  record Descent(Name rule) implements Term {}

  /** {@code name=body}. */
  record Field(Name name, Term body) implements Term {
    @Override
    public List<Term> children() {
      return List.of(body);
    }
  }

  /** {@code body<demands>}. */
  record Demanding(Term body, List<Syntax.Constraint> demands) implements Term {
    @Override
    public List<Term> children() {
      return List.of(body);
    }
  }

  /** {@code token - (keywords)}. */
  record Except(Symbol token, List<Leaf> keywords) implements Term {}
}

package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of the body of a rule or of a token, as written. Parentheses leave no trace. */
sealed interface TermSyntax {
  /** The terms directly inside this one. */
  default List<TermSyntax> children() {
    return List.of();
  }

  /** A term with no other inside. */
  sealed interface Leaf extends TermSyntax {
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
      if (!ignoreCase) {
        return text;
      }
      List<IntList> inAnyCase = sets(true);
      return inAnyCase.equals(sets(false)) ? text : inAnyCase;
    }

    /** For each code point of the text, the ranges of those that it matches. */
    private List<IntList> sets(boolean inAnyCase) {
      Pattern whole = Patterns.literal(text, inAnyCase);
      List<IntList> sets = new ArrayList<>();
      for (Pattern part :
          whole instanceof Pattern.Sequence sequence ? sequence.parts() : List.of(whole)) {
        sets.add(((Pattern.Chars) part).ranges());
      }
      return sets;
    }

    @Override
    public String description() {
      return Spelling.literal(text, ignoreCase);
    }
  }

  record Regex(Pattern pattern, String description, Span span) implements Leaf {}

  /** Stands in for something whose error is reported already. */
  record Invalid() implements TermSyntax {}

  record Sequence(List<TermSyntax> children) implements TermSyntax {}

  record Choice(List<TermSyntax> children) implements TermSyntax {}

  /**
   * From {@code min} to {@code max} copies of the body.
   *
   * @param max may be {@link Pattern#UNBOUNDED}
   * @param span the operator
   */
  record Repeat(TermSyntax body, int min, int max, @Nullable TermSyntax separator, Span span)
      implements TermSyntax {
    @Override
    public List<TermSyntax> children() {
      return separator == null ? List.of(body) : List.of(body, separator);
    }

    /** The least number of separators in a list that is not empty. */
    int minSeparators() {
      return Math.max(0, min - 1);
    }

    int maxSeparators() {
      return max == Pattern.UNBOUNDED ? max : max - 1;
    }
  }

  /** {@code @rule}. */
  record Descent(Name rule) implements TermSyntax {}

  /** {@code name=body}. */
  record Field(Name name, TermSyntax body) implements TermSyntax {
    @Override
    public List<TermSyntax> children() {
      return List.of(body);
    }
  }

  /**
   * {@code body<demands>}.
   *
   * @param span the first word of the demands
   */
  record Demanding(TermSyntax body, List<ThicketSyntax.Demand> demands, Span span)
      implements TermSyntax {
    @Override
    public List<TermSyntax> children() {
      return List.of(body);
    }
  }

  /** {@code token - (keywords)}. */
  record Except(Symbol token, List<Leaf> keywords) implements TermSyntax {}
}

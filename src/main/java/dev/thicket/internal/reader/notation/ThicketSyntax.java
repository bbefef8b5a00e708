package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The readable declarations of a grammar, by kind and then in their order, with no name resolved.
 * The parser appends to the lists.
 */
record ThicketSyntax(
    List<Rule> rules,
    List<Level> levels,
    List<Attribute> attributes,
    List<Name> starts,
    List<Wording> wordings,
    TokenSyntax tokens) {

  ThicketSyntax() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new TokenSyntax());
  }

  record Rule(Name name, Display display, List<Alternative> alternatives) {}

  record Alternative(
      TermSyntax body,
      @Nullable Name label,
      OptionalDouble weight,
      List<Constraint> caps,
      Span span) {}

  /** One precedence directive. */
  record Level(Precedence.Fixity fixity, List<Name> labels) {}

  /** One {@code %describe}. */
  record Wording(Name name, String phrase) {}

  record Attribute(Name name, int max) {}

  /**
   * A cap or a demand. With neither of the last two parts, it is {@code !a} or {@code <a>}.
   *
   * @param bound the number after {@code <=} or {@code >=}
   * @param parent the attribute after {@code ^}
   */
  record Constraint(Name attribute, @Nullable Bound bound, @Nullable Name parent)
      implements Demand {}

  /** {@code above #label}. */
  record Above(Name label) implements Demand {}

  /** What may stand between angle brackets. */
  sealed interface Demand {}

  /** A number where it is written. */
  record Bound(int value, Span span) {}
}

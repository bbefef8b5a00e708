package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Resolution.Expectation;
import dev.thicket.internal.grammar.model.Resolution.Tie;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a Bison file says about its language, with no name resolved. The parser fills it in. */
final class BisonSyntax {
  /** Every symbol that a declaration or a {@code %prec} makes a token, in order. */
  final List<Token> tokens = new ArrayList<>();

  /** The loosest first. */
  final List<Level> levels = new ArrayList<>();

  /** In the order in which Bison numbers them: a mid-rule action comes before its rule. */
  final List<Alternative> alternatives = new ArrayList<>();

  /** The symbols of {@code %nterm}, which need not have rules. */
  final List<BisonWord> nonterminals = new ArrayList<>();

  final List<BisonWord> starts = new ArrayList<>();
  boolean isGlr;
  boolean hasDefaultPrecedence = true;
  @Nullable Expectation shiftReduce;
  @Nullable Expectation reduceReduce;

  /** A declared token; {@code isEnd} if its number is 0. */
  record Token(BisonWord symbol, @Nullable BisonWord alias, boolean isEnd) {}

  record Level(Tie tie, List<BisonWord> tokens) {}

  /** A symbol in a rule, and the name in brackets after it. */
  record Occurrence(BisonWord symbol, @Nullable String field) {}

  record Alternative(
      BisonWord rule,
      boolean isAction,
      List<Occurrence> body,
      @Nullable BisonWord precedence,
      Span span) {}
}

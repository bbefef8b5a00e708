package dev.thicket.internal.bison;

import dev.thicket.internal.model.Resolution.Expectation;
import dev.thicket.internal.model.Resolution.Tie;
import dev.thicket.internal.text.Span;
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

  final List<Word> starts = new ArrayList<>();
  boolean isGlr;
  boolean hasDefaultPrecedence = true;
  @Nullable Expectation shiftReduce;
  @Nullable Expectation reduceReduce;

  /** A declared token; {@code isEnd} if its number is 0. */
  record Token(Word symbol, @Nullable Word alias, boolean isEnd) {}

  record Level(Tie tie, List<Word> tokens) {}

  /** A symbol in a rule, and the name in brackets after it. */
  record Occurrence(Word symbol, @Nullable String field) {}

  record Alternative(
      Word rule, boolean isAction, List<Occurrence> body, @Nullable Word precedence, Span span) {}
}

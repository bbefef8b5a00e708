package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.expand.SharedTypes;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.LexerSettings;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.reader.regex.Patterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prepares a grammar for its kind of lexing, and refuses what that kind cannot do. */
final class LexingSetup {
  private LexingSetup() {}

  /** A definition with the kind of lexing that an option asks for, if one does. */
  static Definition withKind(Definition definition, @Nullable LexingKind kind) {
    Lexicon lexicon = definition.lexicon();
    if (kind == null || CharacterTokens.isCharacterLevel(lexicon)) {
      return definition;
    }
    LexerSettings settings = lexicon.settings();
    return definition.withLexicon(
        lexicon.withSettings(settings.withPolicy(settings.policy().withKind(kind))));
  }

  /** The lexicon that the lexer is built from. */
  static Lexicon forLexer(Lexicon declared) {
    return kindOf(declared) == LexingKind.CONTEXTUAL ? SharedTypes.addTo(declared) : declared;
  }

  /** Reports the parts of an ANTLR grammar that need tokens to be cut before they are parsed. */
  static void check(Lexer lexer, Span place, Problems problems) {
    LexingKind kind = kindOf(lexer.lexicon());
    if (kind == LexingKind.LONGEST || !lexer.lexicon().followsAntlr() || lexer.hasReader()) {
      return;
    }
    String cause =
        lexer.refines()
            ? "parser predicates, since some look at more than the type of the next token; bind those to constants"
            : "lexer actions or an onToken callback, since it tries tokens that it may not take; remove them";
    problems.error(
        place,
        kind.spelling()
            + " lexing cannot run this grammar's "
            + cause
            + ", or take the longest match");
  }

  /**
   * Reports what exhaustive lexing cannot do, since it follows many cuts at once and has no tables.
   */
  static void checkExhaustive(Lexicon lexicon, Strategy strategy, Span place, Problems problems) {
    if (kindOf(lexicon) != LexingKind.EXHAUSTIVE) {
      return;
    }
    for (TokenRule rule : lexicon.followsAntlr() ? lexicon.rules() : List.<TokenRule>of()) {
      if (rule.type() == TokenRule.MORE) {
        problems.error(
            rule.span(), "exhaustive lexing cannot run a rule with 'more'; use contextual lexing");
      } else if (!rule.modeChanges().isEmpty() && Patterns.matchesEmpty(rule.pattern())) {
        problems.error(
            rule.span(),
            "exhaustive lexing cannot run a rule that changes the mode on the empty text; use contextual lexing");
      }
    }
    if (strategy.resolvesConflicts()) {
      problems.error(
          place,
          "exhaustive lexing cannot run a grammar whose conflicts are resolved in its LR tables; use contextual lexing");
    }
  }

  private static LexingKind kindOf(Lexicon lexicon) {
    return lexicon.settings().policy().kind();
  }
}

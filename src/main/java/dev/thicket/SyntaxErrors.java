package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.ErrorReporter;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;

/** Turns the reports of syntax errors into the exported types. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static ParseException exception(
      Lexicon lexicon, Source source, Tokens tokens, ErrorReporter.Report report) {
    return new ParseException(
        new Diagnostic(report.problem()),
        TokenViews.at(lexicon, source, tokens, report.token()),
        TokenViews.names(lexicon, report.expected()));
  }
}

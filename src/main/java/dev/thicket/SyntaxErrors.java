package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.compile.ErrorReporter;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;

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

  /** The errors of a repaired input. */
  static List<Recovery.Fault> faults(
      Compilation compiled, Source source, Tokens tokens, List<RepairedInput.Fix> fixes) {
    Lexicon lexicon = compiled.lexicon();
    List<Recovery.Fault> faults = new ArrayList<>();
    for (RepairedInput.Fix fix : fixes) {
      List<Token> deleted = new ArrayList<>();
      for (int at : fix.deleted()) {
        deleted.add(TokenViews.at(lexicon, source, tokens, at));
      }
      List<Token> inserted = new ArrayList<>();
      for (RepairedInput.Insertion at : fix.inserted()) {
        inserted.add(TokenViews.of(lexicon, source, at.type(), at.offset(), at.offset()));
      }
      ErrorReporter.Report report =
          compiled.errors().reportFixed(source, tokens, fix, faults.size());
      faults.add(
          new Recovery.Fault(
              new Diagnostic(report.problem()),
              TokenViews.at(lexicon, source, tokens, report.token()),
              TokenViews.names(lexicon, report.expected()),
              List.copyOf(deleted),
              List.copyOf(inserted)));
    }
    return List.copyOf(faults);
  }
}

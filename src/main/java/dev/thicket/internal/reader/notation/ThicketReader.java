package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;

/** Reads a grammar in the {@code .thicket} notation. */
public final class ThicketReader {
  private ThicketReader() {}

  /** The grammar of a source. It means nothing if {@code problems} has errors afterwards. */
  public static Definition read(Source source, Problems problems) {
    problems.checkSize(source);
    Reporter reporter = new Reporter(problems);
    ThicketSyntax syntax = DeclarationParser.parse(source, reporter);
    if (syntax.rules().isEmpty() && !problems.hasErrors()) {
      reporter.error(
          new Span(source, 0, 0),
          "the grammar has no rules; a rule's name begins in lower case, as in start : 'a' ;");
    }
    TokenTable tokens = new TokenTable(syntax.tokens(), reporter);
    return new RuleResolver(syntax, tokens, reporter).resolve();
  }

  /** The tokens of a source that has nothing else, for a grammar in another notation. */
  public static Lexicon readTokens(Source source, Problems problems) {
    problems.checkSize(source);
    Reporter reporter = new Reporter(problems);
    ThicketSyntax syntax = DeclarationParser.parse(source, reporter);
    if (!syntax.rules().isEmpty()) {
      reporter.error(
          syntax.rules().get(0).name().span(),
          "this file holds the tokens of the grammar beside it, so it cannot have rules");
    }
    return new TokenTable(syntax.tokens(), reporter).lexicon();
  }
}

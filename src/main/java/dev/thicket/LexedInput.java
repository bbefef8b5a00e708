package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.tree.FlatTree;
import java.util.function.Function;

/** A text and one sequence of tokens for it, on which the grammar's engine runs. */
final class LexedInput {
  private final Compilation compiled;
  private final Source source;
  private final Tokens tokens;

  LexedInput(Compilation compiled, Source given, Tokens tokens) {
    this.compiled = compiled;
    this.tokens = tokens;
    source = given.withTokenTexts(tokens.texts);
  }

  /**
   * The preferred tree.
   *
   * @throws Rejection if there is none
   */
  FlatTree tryTree() {
    // Not a lambda, since linking the first one would slow every first parse.
    return run(
        new Function<Parser, FlatTree>() {
          @Override
          public FlatTree apply(Parser parser) {
            return parser.parse(source, tokens);
          }
        });
  }

  /**
   * Every tree.
   *
   * @throws Rejection if there is none
   */
  Forest tryForest() {
    return new Forest(
        run(parser -> parser.parseAll(source, tokens)),
        compiled.forests(),
        new ForestInput(source, tokens, null));
  }

  /** As {@link InputReading#parse}. */
  Tree parse() {
    try {
      return Tree.root(tryTree());
    } catch (Rejection rejection) {
      throw error(rejection);
    }
  }

  /** As {@link InputReading#forest}. */
  Forest forest() {
    try {
      return tryForest();
    } catch (Rejection rejection) {
      throw error(rejection);
    }
  }

  ParseException error(Rejection rejection) {
    return LimitGuard.parsing(
        source,
        tokens,
        () ->
            SyntaxErrors.exception(
                compiled.lexicon(),
                source,
                tokens,
                compiled.errors().report(source, tokens, rejection)));
  }

  private <T> T run(Function<Parser, T> job) {
    try {
      return compiled.strategy().run(job);
    } catch (Strategy.Stuck | Limits.Exceeded | OutOfMemoryError stop) {
      throw LimitGuard.exported(stop, source, tokens);
    }
  }
}

package dev.thicket;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.characters.CharacterParser;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.SuppliedTokens;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An input that is one sequence of tokens: those of the lexer, or those that the caller supplied.
 *
 * <p>Where a parser accepts the longest matches, contextual lexing gives the same tokens. So the
 * lexer asks the parser only about a text in which one of those is refused.
 */
final class PlainInput implements InputReading {
  private final Compilation compiled;
  private final Input input;

  PlainInput(Compilation compiled, Input input) {
    this.compiled = compiled;
    this.input = input;
  }

  @Override
  public boolean isSentence() {
    CharacterParser characters = characters();
    if (characters != null) {
      Optional<Boolean> verdict =
          LimitGuard.parsing(input.source, null, () -> characters.recognizes(input.text()));
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return (isContextual() && isSentence(compiled.longestMatch())) || isSentence(compiled.lexer());
  }

  private boolean isSentence(Lexer lexer) {
    Function<Parser, Boolean> job =
        parser ->
            parser.recognizes(input.tokens == null ? lexer.stream(text()) : tokens().stream());
    // No tokens are kept, so the place of a passed limit is found by lexing again.
    return LimitGuard.parsing(
        exceeded ->
            LimitGuard.place(exceeded, input.source, exceeded.token() < 0 ? null : tokens(lexer)),
        () -> compiled.strategy().run(job));
  }

  @Override
  public Tree parse() {
    FlatTree quick = isContextual() ? treeIfSentence() : treeOfCharacters();
    return quick != null ? Tree.root(quick) : lexed(compiled.lexer()).parse();
  }

  /** The preferred tree of the longest matches, or null if the engine finds none. */
  @Nullable FlatTree treeIfSentence() {
    FlatTree quick = treeOfCharacters();
    try {
      return quick != null ? quick : lexed(compiled.longestMatch()).tryTree();
    } catch (Rejection | GrammarException refusedOrGivenUp) {
      return null;
    }
  }

  @Override
  public Forest forest() {
    try {
      return isContextual()
          ? lexed(compiled.longestMatch()).tryForest()
          : lexed(compiled.lexer()).forest();
    } catch (Rejection refused) {
      return lexed(compiled.lexer()).forest();
    }
  }

  Tokens tokens() {
    return tokens(compiled.lexer());
  }

  private Tokens tokens(Lexer lexer) {
    try {
      String text = text();
      if (input.tokens == null) {
        return lexer.tokenize(text);
      }
      SuppliedTokens.Builder supplied = compiled.suppliedTokens().builder(input.source);
      for (Token token : input.tokens) {
        supplied.add(token.type(), token.text(), token.start());
      }
      return lexer.refine(text, supplied.finish());
    } catch (Strategy.Stuck | Limits.Exceeded | OutOfMemoryError stop) {
      throw LimitGuard.exported(stop, input.source, null);
    }
  }

  private LexedInput lexed(Lexer lexer) {
    return new LexedInput(compiled, input.source, tokens(lexer));
  }

  private @Nullable FlatTree treeOfCharacters() {
    CharacterParser characters = characters();
    return characters == null
        ? null
        : LimitGuard.parsing(input.source, null, () -> characters.parse(input.source)).orElse(null);
  }

  private @Nullable CharacterParser characters() {
    return input.tokens == null ? compiled.characters() : null;
  }

  private boolean isContextual() {
    return input.tokens == null && compiled.lexer().isContextual();
  }

  private String text() {
    compiled.checkLength(input.text().length());
    return input.text();
  }
}

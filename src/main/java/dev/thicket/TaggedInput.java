package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.EngineKind;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.engine.tagged.TaggedParses;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.SuppliedTokens;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.ForestInput;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** An input with {@linkplain Token#ofAny tokens of several types}, as one grammar reads it. */
final class TaggedInput implements InputReading {
  private static final int SHOWN_TYPES = 8;

  private final Compilation compiled;
  private final ForestInput input;

  TaggedInput(Compilation compiled, Input supplied) {
    this.compiled = compiled;
    Strategy strategy = compiled.strategy();
    if (strategy.engine() != EngineKind.RELATIONAL
        && !strategy.table().orElseThrow().resolved().isEmpty()) {
      throw refusal("a grammar whose conflicts are resolved in its LR tables");
    } else if (compiled.lexer().refines()) {
      throw refusal("a grammar with predicates on its tokens");
    }
    input =
        LimitGuard.parsing(
            () -> {
              compiled.checkLength(supplied.text().length());
              SuppliedTokens.Builder builder = compiled.suppliedTokens().builder(supplied.source);
              for (Token token : Objects.requireNonNull(supplied.tokens)) {
                if (token.weights == null) {
                  builder.add(token.type(), token.text(), token.start());
                } else {
                  builder.addAny(token.weights, token.text(), token.start());
                }
              }
              Tokens tokens = builder.finish();
              return new ForestInput(supplied.source, tokens, builder.choices(tokens));
            });
  }

  /** What is thrown where such an input cannot be read. */
  static IllegalArgumentException refusal(String reader) {
    return new IllegalArgumentException(
        reader + " cannot read tokens from Token.ofAny; give each token one type with Token.of");
  }

  @Override
  public boolean isSentence() {
    return LimitGuard.parsing(
        input.source(), input.tokens(), () -> TaggedParses.recognizes(compiled.forests(), input));
  }

  @Override
  public Forest forest() {
    try {
      Parses parses =
          LimitGuard.parsing(
              input.source(), input.tokens(), () -> TaggedParses.of(compiled.forests(), input));
      return new Forest(parses, compiled.forests(), input);
    } catch (Rejection rejection) {
      throw error(rejection);
    }
  }

  @Override
  public Tree parse() {
    return forest().tree(BigInteger.ZERO);
  }

  /** The usual explanations replay the tokens before an error, which here have no one type. */
  private ParseException error(Rejection rejection) {
    Lexicon lexicon = compiled.lexicon();
    Token found = TokenViews.at(lexicon, input.source(), input.tokens(), rejection.token());
    List<String> expected = TokenViews.names(lexicon, rejection.expected());
    String what =
        rejection.token() == input.length()
            ? Token.END
            : Escapes.json(found.text())
                + " as "
                + either(TokenViews.names(lexicon, input.types(rejection.token())));
    String message =
        "unexpected " + what + (expected.isEmpty() ? "" : "; expected " + either(expected));
    Span place = new Span(input.source(), found.start(), found.end());
    return new ParseException(new Diagnostic(new Problem(true, place, message)), found, expected);
  }

  private static String either(List<String> names) {
    int shown = Math.min(SHOWN_TYPES, names.size()) - 1;
    String last =
        names.size() > SHOWN_TYPES
            ? "one of " + (names.size() - shown) + " more"
            : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " or " + last;
  }
}

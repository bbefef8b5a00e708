package dev.thicket.internal.result.search;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.schema.TreeSchema;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What reading a pattern or a template takes of a grammar.
 *
 * @param standIn a text that is one token, and can take the place of a hole
 * @param separator a space if the lexer skips that, and otherwise nothing
 */
public record GrammarParts(TreeSchema schema, Lexer lexer, String standIn, String separator) {
  /** Texts that are a token in most languages, and that run into few neighbours. */
  static final List<String> USUAL_TOKENS = List.of("x", "X", "0", "1");

  /**
   * Chooses the stand-in.
   *
   * @param samples gives a text for each token type, if none of the usual ones is a token
   */
  public static GrammarParts of(TreeSchema schema, Lexer lexer, Supplier<List<String>> samples) {
    String standIn =
        firstToken(USUAL_TOKENS, lexer)
            .or(() -> firstToken(samples.get(), lexer))
            .orElse(USUAL_TOKENS.get(0));
    boolean skipsSpace = lexer.tokenizeAll(" ").count == 1;
    return new GrammarParts(schema, lexer, standIn, skipsSpace ? " " : "");
  }

  private static Optional<String> firstToken(List<String> texts, Lexer lexer) {
    for (String text : texts) {
      Tokens tokens = lexer.tokenizeAll(text);
      if (tokens.types[0] != Lexicon.INVALID
          && tokens.starts[0] == 0
          && tokens.ends[0] == text.length()
          && !text.isEmpty()) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }
}

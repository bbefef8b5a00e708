package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import dev.thicket.internal.lexer.tokens.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A string, a comment or the like that begins and never ends. The lexer either finds no token
 * there, or backs up to a shorter one: {@code /*} is then a slash and a star.
 *
 * @param token the index of the token at which it begins
 * @param type what it would have been
 * @param end the offset at which the line or the text cut it off
 */
public record Unterminated(int token, int type, int end) {
  /** How many tokens before the refused one may belong to the opening mark. */
  private static final int REACH = 2;

  /** The unterminated token that caused the refusal of the token with an index, if any did. */
  static @Nullable Unterminated near(
      Lexer lexer, Lexicon lexicon, String text, Tokens tokens, int refused) {
    int first = refused;
    while (first > 0 && refused - first < REACH && tokens.ends[first - 1] == tokens.starts[first]) {
      first--;
    }
    for (int token = first; token <= refused; token++) {
      IncompleteMatch overrun = lexer.overrun(text, tokens, token);
      if (overrun == null || overrun.end() < tokens.ends[refused]) {
        continue;
      }
      TokenRule rule = overrun.rule();
      boolean isInvalid = tokens.types[token] == Lexicon.INVALID;
      boolean endsText = overrun.end() == text.length();
      boolean isCutOff =
          isInvalid
              ? endsText || "\r\n".indexOf(text.charAt(overrun.end())) >= 0
              : endsText && (rule.skipped() || overrun.end() > tokens.ends[refused]);
      if (isCutOff && (rule.type() < 0 || lexicon.types().get(rule.type()).literal() == null)) {
        return new Unterminated(token, Math.max(rule.type(), TokenType.NONE), overrun.end());
      }
    }
    return null;
  }

  /**
   * What a message calls it. Unnamed skipped text that needs an ending is taken to be a comment.
   */
  String name(Wording wording) {
    return type == TokenType.NONE ? "comment" : wording.found(type);
  }
}

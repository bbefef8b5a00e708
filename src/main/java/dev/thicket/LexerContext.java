package dev.thicket;

import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The lexer, as the callback for a predicate or an action of an ANTLR grammar sees it. It is valid
 * during that call only. The methods that change the token or the mode are for actions; in a
 * predicate they throw {@code IllegalStateException}. An unknown name gives an {@code
 * IllegalArgumentException}.
 *
 * <pre>{@code
 * Options.defaults()
 *     .predicate("atLineStart()", lexer -> lexer.peek(-1) == '\n' || lexer.position() == 0)
 *     .action("checkKeyword();", lexer -> {
 *       if (keywords.contains(lexer.text())) lexer.setType("KEYWORD");
 *     });
 * }</pre>
 */
@SuppressWarnings("exports")
public final class LexerContext {
  private final Match match;

  LexerContext(Match match) {
    this.match = match;
  }

  /** The whole input. */
  public String input() {
    return match.text();
  }

  /** The offset in the input at which the predicate or the action stands. */
  public int position() {
    return match.position();
  }

  /** The token's text up to {@link #position}. */
  public String text() {
    return input().substring(match.start(), position());
  }

  /**
   * A code point near {@link #position}, or -1 outside the input. As with ANTLR's {@code
   * _input.LA}, 1 is the next, -1 is the last one read, and there is no 0.
   */
  public int peek(int distance) {
    if (distance == 0) {
      throw new IllegalArgumentException("the distance is 0; 1 is the next code point");
    }
    String input = input();
    int at = position();
    int found = -1;
    for (long left = Math.abs((long) distance); left > 0; left--) {
      if (at == (distance > 0 ? input.length() : 0)) {
        return -1;
      }
      found = distance > 0 ? input.codePointAt(at) : input.codePointBefore(at);
      at += Integer.signum(distance) * Character.charCount(found);
    }
    return found;
  }

  /** The {@linkplain Token#type type} of the last token that was neither skipped nor hidden. */
  public Optional<String> previousType() {
    int type = match.previousType();
    return type == TokenType.NONE
        ? Optional.empty()
        : Optional.of(match.lexicon().types().get(type).name());
  }

  /** The name of the current mode; the first is {@code DEFAULT_MODE}. */
  public String mode() {
    return match.lexicon().modes().get(match.mode());
  }

  /**
   * The object of a class that callbacks share for this one pass over the input, made at first use.
   * It takes the place of the lexer's {@code @members}, and keeps the grammar safe to share.
   */
  public <T> T state(Class<T> key, Supplier<T> initial) {
    return key.cast(match.state().computeIfAbsent(key, unused -> initial.get()));
  }

  /** As the command {@code type}. */
  public void setType(String type) {
    List<String> names = match.lexicon().types().stream().map(TokenType::name).toList();
    match.setType(indexOf("token", type, names));
  }

  /** As the command {@code skip}. */
  public void skip() {
    match.setType(TokenType.NONE);
  }

  /** As the command {@code more}. */
  public void more() {
    match.setType(TokenRule.MORE);
  }

  /** As the command {@code channel(HIDDEN)}. */
  public void hide() {
    match.setSkipped(true);
  }

  /** As the command {@code mode}. */
  public void setMode(String mode) {
    change(TokenRule.Operation.SET, mode);
  }

  /** As the command {@code pushMode}. */
  public void pushMode(String mode) {
    change(TokenRule.Operation.PUSH, mode);
  }

  /** As the command {@code popMode}. */
  public void popMode() {
    change(TokenRule.Operation.POP, mode());
  }

  private void change(TokenRule.Operation operation, String mode) {
    match.change(
        new TokenRule.ModeChange(operation, indexOf("mode", mode, match.lexicon().modes())));
  }

  private static int indexOf(String kind, String name, List<String> names) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no " + kind + " '" + name + "'" + Suggestions.didYouMean(name, names));
    }
    return index;
  }
}

package dev.thicket;

import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The lexer, as the callback for a predicate or an action of an ANTLR grammar sees it. It is valid
 * during that call only. The methods that change the token or the mode are for actions and for
 * {@link Options#onToken}; in a predicate they throw {@code IllegalStateException}. An unknown name
 * gives an {@code IllegalArgumentException}.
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

  /** The offset in the input at which the token starts. */
  public int start() {
    return match.start();
  }

  /** The token's text up to {@link #position}, or the text that {@link #setText} gave it. */
  public String text() {
    String changed = match.changedText();
    return changed != null ? changed : input().substring(match.start(), position());
  }

  /**
   * The {@linkplain Token#type type} that the token has so far; {@link Token#END} at the end of the
   * input. It is empty in a predicate, and after {@link #skip} or {@link #more}.
   */
  public Optional<String> type() {
    return nameOf(match.type());
  }

  /** Whether the token is on a hidden channel. */
  public boolean isHidden() {
    return match.isSkipped() && match.type() >= 0;
  }

  /**
   * A code point near {@link #position}, or -1 outside the input. As with ANTLR's {@code
   * _input.LA}, 1 is the next, -1 is the last one read, and there is no 0.
   */
  public int peek(int distance) {
    if (distance == 0) {
      throw new IllegalArgumentException("the distance is 0; 1 is the next code point");
    }
    return match.peek(distance);
  }

  /** The {@linkplain Token#type type} of the last token that was neither skipped nor hidden. */
  public Optional<String> previousType() {
    return nameOf(match.previousType());
  }

  private Optional<String> nameOf(int type) {
    return type < 0 ? Optional.empty() : Optional.of(match.lexicon().types().get(type).name());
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
    match.setType(numberOf(type));
  }

  /**
   * Gives the token another text, which trees, tokens and parser predicates then show. Its offsets,
   * and the text of the nodes above it, stay those of the input.
   */
  public void setText(String text) {
    match.setText(Objects.requireNonNull(text, "text"));
  }

  /**
   * Makes the token end so many {@code char}s earlier, which are then read again. It does what
   * {@code _input.seek(_input.index() - length)} does in ANTLR.
   */
  public void giveBack(int length) {
    match.giveBack(length);
  }

  /**
   * Emits a further token before this one, made of this one's first {@code length} {@code char}s.
   * With a length of 0 it is empty, as an {@code INDENT} is.
   */
  public void emitBefore(String type, int length) {
    match.emitBefore(numberOf(type), length);
  }

  /** Emits a further, empty token after this one, and after those emitted there before. */
  public void emitAfter(String type) {
    match.emitAfter(numberOf(type));
  }

  private int numberOf(String type) {
    int number = match.typeNamed(type);
    if (number < Lexicon.RESERVED_TYPES.size()) {
      throw unknown(
          "token",
          type,
          match.lexicon().types().stream()
              .skip(Lexicon.RESERVED_TYPES.size())
              .map(TokenType::name)
              .toList());
    }
    return number;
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
    int number = match.lexicon().modes().indexOf(mode);
    if (number < 0) {
      throw unknown("mode", mode, match.lexicon().modes());
    }
    match.change(new TokenRule.ModeChange(operation, number));
  }

  private static IllegalArgumentException unknown(String kind, String name, List<String> names) {
    return new IllegalArgumentException(
        "there is no " + kind + " '" + name + "'" + Suggestions.didYouMean(name, names));
  }
}

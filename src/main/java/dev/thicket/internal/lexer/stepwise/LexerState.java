package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link TokenReader} between two tokens. It never changes, so keeping it is a fork. Equal states
 * read the same tokens from the same text.
 */
public final class LexerState {
  /** Before the first token of any text. */
  public static final LexerState START =
      new LexerState(0, new ModeStack(), LineState.START, List.of(), TokenType.NONE, 0);

  /**
   * A token that is decided and not yet given out: one of a layout, or a piece of a split token.
   * Its offsets count from the state's, so they are 0 or less.
   */
  record Queued(int type, int start, int end, @Nullable String fault) {}

  private final int offset;

  /** Shared among states, so it is copied before it is changed. */
  final ModeStack modes;

  final LineState line;
  final List<Queued> queue;

  /** The type of the last token of the text; kept only if a guard could ask for it. */
  final int previousType;

  /** The number of empty matches since the last that was not. Only ANTLR's lexers have them. */
  final int emptyMatches;

  LexerState(
      int offset,
      ModeStack modes,
      LineState line,
      List<Queued> queue,
      int previousType,
      int emptyMatches) {
    this.offset = offset;
    this.modes = modes;
    this.line = line;
    this.queue = queue;
    this.previousType = previousType;
    this.emptyMatches = emptyMatches;
  }

  /**
   * How far the text has been read. That is the end of the last token, but after a token of a
   * layout it is the start of the next token of the text, and after a piece the end of the whole.
   */
  public int offset() {
    return offset;
  }

  public int mode() {
    return modes.current;
  }

  /** This state in a text that has so many more characters before it. */
  public LexerState shifted(int delta) {
    return new LexerState(offset + delta, modes, line, queue, previousType, emptyMatches);
  }

  /** This state in its text without so many first characters. No error can point into those. */
  public LexerState withoutText(int length) {
    return new LexerState(
        offset - length, modes.withoutPlaces(), line, queue, previousType, emptyMatches);
  }

  LexerState withQueue(List<Queued> changed) {
    return new LexerState(offset, modes, line, changed, previousType, emptyMatches);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LexerState that
        && offset == that.offset
        && previousType == that.previousType
        && emptyMatches == that.emptyMatches
        && modes.equals(that.modes)
        && line.equals(that.line)
        && queue.equals(that.queue);
  }

  @Override
  public int hashCode() {
    return Objects.hash(offset, modes, line, queue.size());
  }
}

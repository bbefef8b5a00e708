package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A token of an input. Tokens are equal if their type, text and place are. */
@SuppressWarnings("exports")
public final class Token implements Serializable {
  /** The type of the empty token after the last. It appears only in errors. */
  public static final String END = "end of input";

  /** The type of text that no token matches, and in a tree of text that recovery skipped. */
  public static final String INVALID = "invalid text";

  private static final long serialVersionUID = 1L;

  private final String type;
  private final String text;
  private final int start;

  /** The length of the span less that of the text; 0 unless a lexer action changed the text. */
  private final int lengthChange;

  private Token(String type, String text, int start, int lengthChange) {
    this.lengthChange = lengthChange;
    this.type = Objects.requireNonNull(type, "type");
    this.text = Objects.requireNonNull(text, "text");
    this.start = start;
  }

  /** A token from another lexer, for {@link Input#withTokens}. */
  public static Token of(String type, String text, int start) {
    return new Token(type, text, start, 0);
  }

  /** A token whose text may differ from what stands between its offsets. */
  static Token spanning(String type, String text, int start, int end) {
    return new Token(type, text, start, end - start - text.length());
  }

  /** The type as the grammar writes it: {@code NUMBER}, or {@code '+'} with its quotes. */
  public String type() {
    return type;
  }

  /** The text, as it stands in the input, unless a lexer action changed it. */
  public String text() {
    return text;
  }

  /** The offset of the first {@code char}. */
  public int start() {
    return start;
  }

  /** The offset after the last {@code char}. */
  public int end() {
    return start + text.length() + lengthChange;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token token
        && start == token.start
        && lengthChange == token.lengthChange
        && type.equals(token.type)
        && text.equals(token.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, text, start);
  }

  /** The type, the text as a JSON string, and the start: {@code NUMBER "12" at 4}. */
  @Override
  public String toString() {
    return type + " " + Escapes.json(text) + " at " + start;
  }
}

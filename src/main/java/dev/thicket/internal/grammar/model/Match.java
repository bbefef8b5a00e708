package dev.thicket.internal.grammar.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A token that is being matched, as a {@link Pattern.Guard} or a {@link Pattern.Action} sees it.
 */
public interface Match {
  Lexicon lexicon();

  /** The whole input. */
  String text();

  /** The offset at which the token starts. */
  int start();

  /** The offset at which the guard or the action stands. */
  int position();

  /** A code point near the position, or -1 outside the input: 1 is the next, and -1 the last. */
  default int peek(int distance) {
    String input = text();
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

  /** The type of the last token that the parser was given, or {@link TokenType#NONE}. */
  int previousType();

  int mode();

  /** The number of the token type with a name, or {@link TokenType#NONE}. */
  int typeNamed(String name);

  /** The type that the token has so far, as a {@link TokenRule#type}; none for a guard. */
  int type();

  /** Whether the token is so far to be kept from the parser. */
  boolean isSkipped();

  /** The text that an action has given the token, if any. */
  @Nullable String changedText();

  /** The caller's own objects, which last for one input. */
  Map<Class<?>, Object> state();

  /** For actions only: replaces the rule's {@link TokenRule#type}. */
  void setType(int type);

  /** For actions only: replaces the rule's {@link TokenRule#skipped}. */
  void setSkipped(boolean skipped);

  /** For actions only. */
  void change(TokenRule.ModeChange change);

  /** For actions only. */
  void setText(String text);

  /** For actions only: makes the token end so many {@code char}s earlier. */
  void giveBack(int length);

  /** For actions only: makes a token of its own of this token's first {@code char}s. */
  void emitBefore(int type, int length);

  /** For actions only: adds an empty token after this one. */
  void emitAfter(int type);
}

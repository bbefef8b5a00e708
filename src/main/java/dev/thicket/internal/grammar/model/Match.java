package dev.thicket.internal.grammar.model;

import java.util.Map;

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

  /** The type of the last token that the parser was given, or {@link TokenType#NONE}. */
  int previousType();

  int mode();

  /** The caller's own objects, which last for one input. */
  Map<Class<?>, Object> state();

  /** For actions only: replaces the rule's {@link TokenRule#type}. */
  void setType(int type);

  /** For actions only: replaces the rule's {@link TokenRule#skipped}. */
  void setSkipped(boolean skipped);

  /** For actions only. */
  void change(TokenRule.ModeChange change);
}

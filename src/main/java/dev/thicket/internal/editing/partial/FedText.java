package dev.thicket.internal.editing.partial;

import dev.thicket.internal.engine.Prefix;
import org.jspecify.annotations.Nullable;

/** A lexer and a parser that have been given some text. It never changes. */
sealed interface FedText permits SettlingText, WholeText {
  /** Before any text, given the parser that is to read its tokens. */
  static FedText empty(Prospects prospects, Prefix parser) {
    return prospects.lexer.hasReader()
        ? new SettlingText(prospects, parser)
        : new WholeText(prospects, parser, Rope.EMPTY);
  }

  /** After more text; null if a token is refused that no further text can change. */
  @Nullable FedText append(String chunk);

  Outlook outlook();
}

package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Span;

/** A name, or what stands between a pair of quotes or brackets, with the place of the whole. */
record AntlrWord(String text, Span span) {
  /** Whether this is the name of a token or a lexer rule, and not that of a parser rule. */
  boolean namesToken() {
    return Character.isUpperCase(text.charAt(0));
  }

  String quoted() {
    return "'" + text + "'";
  }
}

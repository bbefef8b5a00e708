package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;

/** A name where it is written. */
record Name(String text, Span span) {
  boolean isToken() {
    return Spelling.isTokenName(text);
  }

  String quoted() {
    return "'" + text + "'";
  }
}

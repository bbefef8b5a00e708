package dev.thicket.internal.notation;

import dev.thicket.internal.text.Span;

/** A name where it is written. */
record Name(String text, Span span) {
  boolean isToken() {
    return Spelling.isTokenName(text);
  }

  String quoted() {
    return "'" + text + "'";
  }
}

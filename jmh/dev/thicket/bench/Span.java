package dev.thicket.bench;

/** A node that two parsers should both find, with its offsets in {@code char}s. */
record Span(Kind kind, int start, int end) {
  enum Kind {
    STATEMENT,
    CALL,
    BINARY
  }
}

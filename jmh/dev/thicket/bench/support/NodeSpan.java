package dev.thicket.bench.support;

/** A node that two parsers should both find, with its offsets in {@code char}s. */
public record NodeSpan(Kind kind, int start, int end) {
  public enum Kind {
    STATEMENT,
    CALL,
    BINARY
  }
}

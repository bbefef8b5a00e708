package dev.thicket.internal.reader.regex;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;

/** A reading position in the body of a regular expression. Offsets are those of its source. */
final class RegexCursor {
  /** What {@link #peek} returns at the end of the body. */
  static final int END = -1;

  private final long maxNesting;
  private final String text;
  private final int end;
  private int at;
  private int nesting;

  RegexCursor(Span body, long maxNesting) {
    this.maxNesting = maxNesting;
    text = body.source().text();
    at = body.start();
    end = body.end();
  }

  int offset() {
    return at;
  }

  void backTo(int offset) {
    at = offset;
  }

  int peek() {
    if (at >= end) {
      return END;
    }
    return at + 1 < end ? text.codePointAt(at) : text.charAt(at);
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean sees(String prefix) {
    return at + prefix.length() <= end && text.startsWith(prefix, at);
  }

  boolean accept(String prefix) {
    boolean seen = sees(prefix);
    at += seen ? prefix.length() : 0;
    return seen;
  }

  /** Reads up to {@code closer} or the end, and stops before it. */
  String until(String closer) {
    int start = at;
    while (at < end && !sees(closer)) {
      at++;
    }
    return since(start);
  }

  String since(int start) {
    return text.substring(start, at);
  }

  /** Reads up to {@code maxDigits} ASCII digits: -1 if there are none, and capped if huge. */
  int number(int radix, int maxDigits) {
    long value = -1;
    for (int i = 0; i < maxDigits && peek() < 0x80 && Character.digit(peek(), radix) >= 0; i++) {
      value = Math.max(value, 0) * radix + Character.digit(next(), radix);
      value = Math.min(value, Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Counts the bracket that opens at {@code start}. */
  void open(int start) {
    if (++nesting > maxNesting) {
      throw error(
          start,
          "brackets in a pattern may nest at most " + maxNesting + " deep" + Quota.NESTING.hint());
    }
  }

  /** Reads the bracket that closes the one at {@code start}. */
  void close(int start, String closer) {
    if (!accept(closer)) {
      String opener = text.substring(start, start + 1);
      throw new Malformed(
          start,
          start + 1,
          "this '" + opener + "' has no '" + closer + "'; write '\\" + opener + "' to match it");
    }
    nesting--;
  }

  /** An error in the text from {@code start} to here. */
  Malformed error(int start, String message) {
    return new Malformed(start, at, message);
  }

  /** Ends the reading of a regular expression at its first error. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int start;
    final int end;
    final String reason;

    private Malformed(int start, int end, String reason) {
      super(reason, null, false, false);
      this.start = start;
      this.end = end;
      this.reason = reason;
    }
  }
}

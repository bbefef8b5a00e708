package dev.thicket.internal.reader.regex;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.reader.ReadFailure;
import dev.thicket.internal.reader.TextCursor;

/** A position in the body of a regular expression, which also counts the open brackets. */
final class RegexCursor extends TextCursor {
  private final long maxNesting;
  private int nesting;

  RegexCursor(Span body, long maxNesting) {
    super(body);
    this.maxNesting = maxNesting;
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
      String opener = since(start).substring(0, 1);
      throw new ReadFailure(
          span(start, start + 1),
          "this '" + opener + "' has no '" + closer + "'; write '\\" + opener + "' to match it");
    }
    nesting--;
  }
}

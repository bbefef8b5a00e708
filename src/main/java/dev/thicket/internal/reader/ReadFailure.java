package dev.thicket.internal.reader;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;

/** Ends the reading of a file or a pattern at its first syntax error. */
public final class ReadFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Span span;
  private final String reason;

  public ReadFailure(Span span, String reason) {
    super(reason, null, false, false);
    this.span = span;
    this.reason = reason;
  }

  public void reportTo(Problems problems) {
    problems.error(span, reason);
  }
}

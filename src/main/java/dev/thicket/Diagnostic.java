package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Span;
import java.io.Serializable;

/** An error or a warning about a place in a grammar or an input. */
public final class Diagnostic implements Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean isError;
  private final String message;
  private final String source;
  private final int start;
  private final int end;
  private final int line;
  private final int column;
  private final String rendered;

  Diagnostic(Problem problem) {
    Span span = problem.span();
    isError = problem.isError();
    message = problem.message();
    source = span.source().name();
    start = span.start();
    end = span.end();
    line = span.source().line(start);
    column = span.source().column(start);
    rendered = problem.render();
  }

  /** True for an error, false for a warning. */
  public boolean isError() {
    return isError;
  }

  /** What is wrong, in one line and without the place. */
  public String message() {
    return message;
  }

  /** The name of the file or text. */
  public String source() {
    return source;
  }

  /** The offset at which the place starts. */
  public int start() {
    return start;
  }

  /** The offset at which the place ends. */
  public int end() {
    return end;
  }

  /** The line of {@link #start}, from 1. */
  public int line() {
    return line;
  }

  /** The column of {@link #start} in code points, from 1. */
  public int column() {
    return column;
  }

  /** {@code file:line:column: error: message}, then the line with a caret. Safe for a terminal. */
  @Override
  public String toString() {
    return rendered;
  }
}

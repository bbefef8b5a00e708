package dev.thicket.internal.base.text;

/** An error or a warning at a place. The message is one line, in lower case, with no full stop. */
public record Problem(boolean isError, Span span, String message) {
  /** The place and the message, then the line with a caret under the place. */
  public String render() {
    return span.place()
        + (isError ? ": error: " : ": warning: ")
        + Escapes.forTerminal(message)
        + Excerpt.of(span);
  }
}

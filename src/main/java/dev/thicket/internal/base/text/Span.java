package dev.thicket.internal.base.text;

/** The {@code char}s of a source from {@code start} up to, and without, {@code end}. */
public record Span(Source source, int start, int end) {
  /** The place as {@code name:line:column}. */
  public String place() {
    return Escapes.forTerminal(source.name())
        + ":"
        + source.line(start)
        + ":"
        + source.column(start);
  }
}

package dev.thicket;

/**
 * An input has several trees, and {@link Options#rejectAmbiguity} is set. The message shows the
 * first ambiguous span with two of its readings; {@link Forest#ambiguities} has all.
 */
public final class AmbiguityException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  AmbiguityException(Ambiguity first) {
    super(first.describe(true));
    diagnostic = new Diagnostic(first.problem(true));
  }

  /** The first ambiguous span. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}

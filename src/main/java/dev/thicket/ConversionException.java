package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import java.util.Objects;

/**
 * A record's constructor or a conversion threw, while a {@link RecordParser} read a node. The cause
 * is what it threw, and the message has the node's place in the input:
 *
 * <pre>
 * input:1:5: error: a divisor must not be zero
 *   1 + 2 / 0
 *       ^^^^^
 * </pre>
 */
public final class ConversionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  ConversionException(Tree node, Throwable cause) {
    this(new Diagnostic(new Problem(true, node.span(), reason(cause))), cause);
  }

  private ConversionException(Diagnostic diagnostic, Throwable cause) {
    super(diagnostic.toString(), cause);
    this.diagnostic = diagnostic;
  }

  private static String reason(Throwable cause) {
    return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName());
  }

  /** The message with its place. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}

package dev.thicket;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The edits of a {@link Rewriter} cannot be made: they overlap, or a template's code would not
 * parse or would regroup. The message shows every error, at its place in the original text.
 */
public final class RewriteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic[] errors;

  RewriteException(List<Diagnostic> errors) {
    super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.errors = errors.toArray(new Diagnostic[0]);
  }

  /** The errors in the order of the text; at least one. */
  public List<Diagnostic> errors() {
    return List.of(errors);
  }
}

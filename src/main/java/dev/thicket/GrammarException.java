package dev.thicket;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A grammar cannot be compiled, or cannot run on a forced engine. The message shows every error.
 */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic[] errors;

  GrammarException(List<Diagnostic> errors) {
    super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.errors = errors.toArray(new Diagnostic[0]);
  }

  /** The errors in the order of the grammar's text; at least one. */
  public List<Diagnostic> errors() {
    return List.of(errors);
  }
}

package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import java.util.List;

/** Ends a compilation that has found errors. */
public final class CompileFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> errors;

  private CompileFailure(List<Problem> errors) {
    super(null, null, false, false);
    this.errors = errors;
  }

  static void throwIfErrors(Problems problems) {
    if (problems.hasErrors()) {
      throw new CompileFailure(problems.sorted().stream().filter(Problem::isError).toList());
    }
  }

  /** The errors in the order of the grammar's text. */
  public List<Problem> errors() {
    return errors;
  }
}

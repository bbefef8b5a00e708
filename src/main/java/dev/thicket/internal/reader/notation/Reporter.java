package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.base.util.Limits;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Reports errors, but not those that may only follow from a declaration that could not be read. */
final class Reporter {
  private final Problems problems;

  /**
   * The names in declarations that could not be read. Such a declaration may have been meant to
   * declare any of them, so none is reported as unknown.
   */
  private final Set<String> suppressed = new HashSet<>();

  Reporter(Problems problems) {
    this.problems = problems;
  }

  Limits limits() {
    return problems.limits();
  }

  void error(Span span, String message) {
    problems.error(span, message);
  }

  void warning(Span span, String message) {
    problems.warning(span, message);
  }

  void report(Problem problem) {
    if (problem.isError()) {
      problems.error(problem.span(), problem.message());
    } else {
      problems.warning(problem.span(), problem.message());
    }
  }

  void suppressUnknown(String name) {
    suppressed.add(name);
  }

  boolean isSuppressed(String name) {
    return suppressed.contains(name);
  }

  /** Reports a name that is not among the {@code known} ones, and suggests the nearest. */
  void unknown(String kind, Name name, Collection<String> known) {
    unknown(kind, name, Suggestions.didYouMean(name.text(), known));
  }

  /** Reports a name that nothing declares; the hint is empty or begins with a semicolon. */
  void unknown(String kind, Name name, String hint) {
    if (!isSuppressed(name.text())) {
      error(name.span(), "unknown " + kind + " " + name.quoted() + hint);
    }
  }

  void duplicate(String kind, Name name, Span first) {
    error(name.span(), kind + " " + name.quoted() + " is already defined on " + line(first));
  }

  static String line(Span span) {
    return "line " + span.source().line(span.start());
  }
}

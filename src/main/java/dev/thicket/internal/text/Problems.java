package dev.thicket.internal.text;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with a grammar, so that its author sees everything at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  public void error(Span span, String message) {
    found.add(new Problem(true, span, message));
  }

  public void warning(Span span, String message) {
    found.add(new Problem(false, span, message));
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** Every distinct problem, by file and then by position. */
  public List<Problem> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.span().source().name())
                .thenComparingInt(problem -> problem.span().start()))
        .toList();
  }
}

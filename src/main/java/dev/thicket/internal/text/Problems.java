package dev.thicket.internal.text;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Collects what is wrong with a grammar, so that its author sees everything at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private final Function<Span, String> prefix;

  public Problems() {
    this(span -> "");
  }

  /** Begins each message with the prefix for its place, for a text that its author never saw. */
  public Problems(Function<Span, String> prefix) {
    this.prefix = prefix;
  }

  public void error(Span span, String message) {
    found.add(new Problem(true, span, prefix.apply(span) + message));
  }

  public void warning(Span span, String message) {
    found.add(new Problem(false, span, prefix.apply(span) + message));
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

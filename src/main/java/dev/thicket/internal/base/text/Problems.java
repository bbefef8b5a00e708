package dev.thicket.internal.base.text;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a grammar, so that its author sees everything at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private final @Nullable Function<Span, String> prefix;
  private final Limits limits;
  private boolean hasErrors;

  public Problems() {
    this(Limits.DEFAULTS);
  }

  public Problems(Limits limits) {
    this(limits, null);
  }

  /**
   * Begins each message with the prefix for its place, which helps where the text was generated and
   * its author never saw it.
   */
  public Problems(Limits limits, @Nullable Function<Span, String> prefix) {
    this.limits = limits;
    this.prefix = prefix;
  }

  /** The limits that the grammar is held to. */
  public Limits limits() {
    return limits;
  }

  /** Abandons the compile if a file of the grammar is too long. */
  public void checkSize(Source source) {
    limits.checkLength(Quota.GRAMMAR_SIZE, source.name(), source.text().length());
  }

  public void error(Span span, String message) {
    Interrupts.check();
    hasErrors = true;
    found.add(new Problem(true, span, prefixed(span, message)));
  }

  public void warning(Span span, String message) {
    found.add(new Problem(false, span, prefixed(span, message)));
  }

  private String prefixed(Span span, String message) {
    return prefix == null ? message : prefix.apply(span) + message;
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  /** Every distinct problem, by file and then by position. */
  public List<Problem> sorted() {
    if (found.isEmpty()) {
      return List.of();
    }
    return found.stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.span().source().name())
                .thenComparingInt(problem -> problem.span().start()))
        .toList();
  }
}

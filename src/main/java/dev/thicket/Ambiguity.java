package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.query.AmbiguousSpan;
import dev.thicket.internal.result.value.Weighting;

/** A span that one rule matches in several ways, and that has no smaller such span in it. */
public final class Ambiguity {
  private static final int SHOWN_READINGS = 2;
  private static final int SHOWN_CODE_POINTS = 300;

  private final AmbiguousSpan span;
  private final Lazy<Forest> readings;

  Ambiguity(AmbiguousSpan span, Weighting weighting) {
    this.span = span;
    readings = new Lazy<>(() -> new Forest(span.readings(), weighting));
  }

  /** The name of the rule. */
  public String rule() {
    return span.rule();
  }

  /** The offset at which the span starts. */
  public int start() {
    return span.startOffset();
  }

  /** The offset at which the span ends. */
  public int end() {
    return span.endOffset();
  }

  /** The competing trees of the span. They show every rule, inlined ones too. */
  public Forest readings() {
    return readings.get();
  }

  /** The span as a warning, with the first two readings. */
  @Override
  public String toString() {
    return describe(false);
  }

  Problem problem(boolean isError) {
    Count count = readings().count();
    String ways = count.isInfinite() ? "infinitely many" : count.toString();
    return new Problem(
        isError,
        new Span(span.input().source(), start(), end()),
        "'" + rule() + "' matches this in " + ways + " ways");
  }

  String describe(boolean isError) {
    StringBuilder out = new StringBuilder(problem(isError).render());
    readings()
        .trees()
        .limit(SHOWN_READINGS)
        .forEach(
            tree ->
                out.append("\n  as ")
                    .append(tree.alternative())
                    .append(": ")
                    .append(
                        Escapes.forTerminal(Escapes.shorten(tree.toString(), SHOWN_CODE_POINTS))));
    return out.toString();
  }
}

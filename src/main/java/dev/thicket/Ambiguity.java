package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.tree.FlatTree;

/** A span that one rule matches in several ways, and that has no smaller such span in it. */
public final class Ambiguity {
  private static final int SHOWN_READINGS = 2;
  private static final int SHOWN_CODE_POINTS = 300;

  private final Forest readings;
  private final Lazy<FlatTree> preferred;

  Ambiguity(Derivations derivations) {
    readings = new Forest(derivations);
    preferred = new Lazy<>(() -> LimitGuard.parsing(derivations::preferred));
  }

  /** The name of the rule. */
  public String rule() {
    return tree().name();
  }

  /** The offset at which the span starts. */
  public int start() {
    return tree().start();
  }

  /** The offset at which the span ends. */
  public int end() {
    return tree().end();
  }

  /** The competing trees of the span. They show every rule, inlined ones too. */
  public Forest readings() {
    return readings;
  }

  /** The span as a warning, with the first two readings. */
  @Override
  public String toString() {
    return describe(false);
  }

  Problem problem(boolean isError) {
    Count count = readings.count();
    String ways = count.isInfinite() ? "infinitely many" : count.toString();
    return new Problem(
        isError,
        new Span(preferred.get().source(), start(), end()),
        "'" + rule() + "' matches this in " + ways + " ways");
  }

  String describe(boolean isError) {
    StringBuilder out = new StringBuilder(problem(isError).render());
    readings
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

  private Tree tree() {
    return Tree.root(preferred.get());
  }
}

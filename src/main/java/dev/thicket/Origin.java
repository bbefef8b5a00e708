package dev.thicket;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import java.util.List;
import java.util.Map;

/**
 * All the text that a grammar was compiled from.
 *
 * @param root the grammar, whose name's extension tells its notation
 * @param beside the other files that its reader found, by the names it asked for
 * @param subjects what messages call each line of a built grammar; empty for any other
 */
record Origin(Source root, Map<String, Source> beside, List<String> subjects) {
  Origin {
    beside = Map.copyOf(beside);
    subjects = List.copyOf(subjects);
  }

  static Origin of(Source root) {
    return new Origin(root, Map.of(), List.of());
  }

  /** An empty list of problems, which words their places as this origin needs. */
  Problems problems(Limits limits) {
    return subjects.isEmpty()
        ? new Problems(limits)
        : new Problems(
            limits,
            span ->
                span.end() == 0 ? "" : "in " + subjects.get(root.line(span.start()) - 1) + ": ");
  }
}

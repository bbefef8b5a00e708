package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All the text that a grammar was compiled from.
 *
 * @param root the grammar, whose name's extension tells its notation
 * @param beside the other files that its reader found, by the names it asked for
 * @param subjects for a grammar from a builder, what messages call each of its lines, such as
 *     {@code rule 'expr'}; empty for any other grammar
 */
public record Origin(Source root, Map<String, Source> beside, List<String> subjects)
    implements Folder {
  public Origin {
    beside = Map.copyOf(beside);
    subjects = List.copyOf(subjects);
  }

  public static Origin of(Source root) {
    return new Origin(root, Map.of(), List.of());
  }

  @Override
  public @Nullable Source find(String name) {
    return beside.get(name);
  }

  /** An empty list of problems. For a built grammar, each message will name its declaration. */
  Problems problems(Limits limits) {
    return subjects.isEmpty()
        ? new Problems(limits)
        : new Problems(
            limits,
            span ->
                span.end() == 0 ? "" : "in " + subjects.get(root.line(span.start()) - 1) + ": ");
  }
}

package dev.thicket.internal.conflict;

import dev.thicket.internal.example.Subject;
import dev.thicket.internal.tables.Budget;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.util.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The explanations of a table's conflicts. Each is made when asked for, by one thread at a time.
 */
public final class Conflicts {
  private Conflicts() {}

  /** One for each cause, in the order of the grammar's text; none if the tables are too large. */
  public static List<Lazy<Explanation>> byCause(Subject subject) {
    return explain(subject, true);
  }

  /** As {@link #byCause}, but one for each conflict that Bison counts. */
  public static List<Lazy<Explanation>> each(Subject subject) {
    return explain(subject, false);
  }

  private static List<Lazy<Explanation>> explain(Subject subject, boolean groups) {
    try {
      return subject
          .strategy()
          .table()
          .filter(table -> !table.conflicts().isEmpty())
          .map(table -> explain(table, subject, groups))
          .orElse(List.of());
    } catch (Budget.Exceeded e) {
      return List.of();
    }
  }

  private static List<Lazy<Explanation>> explain(Table table, Subject subject, boolean groups) {
    Contexts contexts = new Contexts(table);
    Explainer explainer = new Explainer(contexts, subject);
    List<Clash> clashes = Clash.all(table);
    clashes.sort(
        Comparator.comparingInt((Clash clash) -> contexts.machine.oddness(clash.token()))
            .thenComparingInt(
                clash -> contexts.around(clash.state(), clash.first().get(0).variable())));
    Map<Object, List<Clash>> causes = new LinkedHashMap<>();
    for (Clash clash : clashes) {
      Object cause = groups ? explainer.cause(clash) : clash;
      causes.computeIfAbsent(cause, key -> new ArrayList<>()).add(clash);
    }
    return causes.values().stream()
        .sorted(Comparator.comparingInt(group -> explainer.offset(group.get(0))))
        .map(group -> new Lazy<>(() -> explainer.explain(group)))
        .toList();
  }
}

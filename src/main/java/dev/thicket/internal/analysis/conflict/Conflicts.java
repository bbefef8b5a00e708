package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.LrTable;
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
  public static List<Lazy<Explanation>> byCause(CompiledGrammar subject) {
    return explain(subject, true);
  }

  /** As {@link #byCause}, but one for each conflict that Bison counts. */
  public static List<Lazy<Explanation>> each(CompiledGrammar subject) {
    return explain(subject, false);
  }

  private static List<Lazy<Explanation>> explain(CompiledGrammar subject, boolean groups) {
    try {
      return subject
          .strategy()
          .table()
          .filter(table -> !table.conflicts().isEmpty())
          .map(table -> explain(table, subject, groups))
          .orElse(List.of());
    } catch (TableBudget.Exceeded e) {
      return List.of();
    }
  }

  private static List<Lazy<Explanation>> explain(
      LrTable table, CompiledGrammar subject, boolean groups) {
    ItemContexts contexts = new ItemContexts(table);
    ConflictExplainer explainer = new ConflictExplainer(contexts, subject);
    List<ActionPair> conflicts = ActionPair.all(table);
    conflicts.sort(
        Comparator.comparingInt(
                (ActionPair conflict) -> contexts.machine.exampleRank(conflict.token()))
            .thenComparingInt(
                conflict -> contexts.around(conflict.state(), conflict.first().get(0).variable())));
    Map<Object, List<ActionPair>> causes = new LinkedHashMap<>();
    for (ActionPair conflict : conflicts) {
      Object cause = groups ? explainer.cause(conflict) : conflict;
      causes.computeIfAbsent(cause, key -> new ArrayList<>()).add(conflict);
    }
    return causes.values().stream()
        .sorted(Comparator.comparingInt(group -> explainer.offset(group.get(0))))
        .map(group -> new Lazy<>(() -> explainer.explain(group)))
        .toList();
  }
}

package dev.thicket.bench.speed.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints rows as Markdown. */
final class ResultTable {
  private ResultTable() {}

  /** Measures groups, and prints each one's rows as they come. */
  static List<Row> measure(List<Group> groups, Settings settings) throws InterruptedException {
    printHead(settings.effort());
    List<Row> all = new ArrayList<>();
    for (Group group : groups) {
      List<Row> rows = group.fork(settings);
      print(rows);
      all.addAll(rows);
    }
    return all;
  }

  /** Ends the process with an error if a group broke down. A missed target is no error. */
  static void exitIfFailed(List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.remark().equals(Row.FAILED))) {
      System.exit(1);
    }
  }

  static String conditions(Effort effort) {
    return "JDK %s, %d processors, %s run"
        .formatted(
            Runtime.version(),
            Runtime.getRuntime().availableProcessors(),
            effort.name().toLowerCase(Locale.ROOT));
  }

  static void printHead(Effort effort) {
    System.out.println(conditions(effort) + ". A ratio above 1 is in Thicket's favour.\n");
    System.out.println("| Work | Peer | Thicket | The peer | Ratio | Target | Result |");
    System.out.println("|---|---|--:|--:|--:|--:|---|");
  }

  static void print(List<Row> rows) {
    rows.forEach(row -> System.out.println(row.markdown()));
  }
}

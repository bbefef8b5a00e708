package dev.thicket.bench.speed.grammars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;

/** One ratio for each of many grammars, and their summary. */
final class Ratios {
  private record Entry(String name, double ratio) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Adds a ratio, unless it could not be measured. */
  void add(String name, double ratio) {
    if (!Double.isNaN(ratio)) {
      entries.add(new Entry(name, ratio));
    }
  }

  /** A line with the summary, and one for each ratio that misses a target. */
  List<String> report(String title, String miss, DoublePredicate misses) {
    if (entries.isEmpty()) {
      return List.of();
    }
    entries.sort(Comparator.comparingDouble(Entry::ratio));
    int count = entries.size();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%s, %d grammars: least %.2f, median %.2f, geometric mean %.2f, greatest %.2f",
            title,
            count,
            entries.get(0).ratio(),
            (entries.get((count - 1) / 2).ratio() + entries.get(count / 2).ratio()) / 2,
            Math.exp(entries.stream().mapToDouble(entry -> Math.log(entry.ratio())).sum() / count),
            entries.get(count - 1).ratio()));
    for (Entry entry : entries) {
      if (misses.test(entry.ratio())) {
        lines.add(String.format(Locale.ROOT, "  %s: %s %.2f", miss, entry.name(), entry.ratio()));
      }
    }
    return lines;
  }
}

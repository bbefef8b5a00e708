package dev.thicket.bench.speed.table;

import java.util.List;
import java.util.Locale;

/** Draws the rows that have a target as bars, on a logarithmic scale. */
final class RatioChart {
  private static final int WIDTH = 1000;
  private static final int TOP = 70;
  private static final int ROW_HEIGHT = 34;

  /** Where the bars begin, and how long the longest is. */
  private static final int LEFT = 420;

  private static final int SPAN = 420;

  /**
   * The ends of the scale, as powers of two. A bar stops at them, and its figure tells the rest.
   */
  private static final int LEAST = -3;

  private static final int MOST = 5;

  private static final String INK = "#1f2328";
  private static final String GREY = "#59636e";

  private final StringBuilder out = new StringBuilder();

  private RatioChart() {}

  static String svg(String conditions, List<Row> all) {
    List<Row> rows = all.stream().filter(Row::hasTarget).toList();
    int bottom = TOP + rows.size() * ROW_HEIGHT;
    RatioChart chart = new RatioChart();
    chart.rectangle(0, 0, WIDTH, bottom + 10, "white");
    chart.text(
        10,
        22,
        "start",
        15,
        INK,
        "How many times better than the peer (bar), and the target (black mark)");
    chart.text(10, 40, "start", 12, GREY, conditions);
    for (int power = LEAST; power <= MOST; power++) {
      int x = x(Math.pow(2, power));
      chart.rectangle(x, TOP - 4, 1, bottom - TOP + 4, power == 0 ? GREY : "#d8dee4");
      chart.text(
          x, TOP - 9, "middle", 12, GREY, power < 0 ? "1/" + (1 << -power) : "" + (1 << power));
    }
    for (int i = 0; i < rows.size(); i++) {
      chart.bar(rows.get(i), TOP + i * ROW_HEIGHT);
    }
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'>%n%s</svg>%n",
        WIDTH,
        bottom + 10,
        chart.out);
  }

  private void bar(Row row, int y) {
    text(LEFT - 10, y + 14, "end", 12, INK, row.work());
    text(LEFT - 10, y + 27, "end", 11, GREY, row.peer());
    rectangle(
        LEFT, y + 8, Math.max(2, x(row.ratio()) - LEFT), 18, row.isMet() ? "#4493d1" : "#e8833a");
    rectangle(x(row.target()) - 1, y + 4, 3, 26, INK);
    String verdict = row.isMet() ? ", meets " : ", misses ";
    text(
        LEFT + SPAN + 12,
        y + 21,
        "start",
        12,
        INK,
        Row.number(row.ratio()) + verdict + Row.number(row.target()));
  }

  private static int x(double ratio) {
    double power = Math.max(LEAST, Math.min(MOST, Math.log(ratio) / Math.log(2)));
    return LEFT + (int) Math.round((power - LEAST) / (MOST - LEAST) * SPAN);
  }

  private void rectangle(int x, int y, int width, int height, String colour) {
    out.append(
        String.format(
            Locale.ROOT,
            "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>%n",
            x,
            y,
            width,
            height,
            colour));
  }

  private void text(int x, int y, String anchor, int size, String colour, String markdown) {
    String text = markdown.replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
    out.append(
        String.format(
            Locale.ROOT,
            "<text x='%d' y='%d' text-anchor='%s' font-size='%d' fill='%s'>%s</text>%n",
            x,
            y,
            anchor,
            size,
            colour,
            text));
  }
}
